package app.contacts.carddav.client;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import ezvcard.Ezvcard;
import ezvcard.VCard;
import ezvcard.VCardVersion;
import ezvcard.property.Note;
import ezvcard.property.SortString;
import ezvcard.property.Title;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.mock.web.MockHttpServletRequest;

import app.contacts.card.Card;
import app.contacts.card.CardFields;
import app.contacts.card.Photo;
import app.contacts.image.Crop;
import app.contacts.image.Picture;
import app.contacts.testing.AwkwardCards;
import app.contacts.testing.Images;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * Serving a card and taking it back. ThunderbirdIT does the same with the real program.
 */
class DialectTest {

	private static final String DAVX5 = "DAVx5/4.4.2-ose (dav4jvm; okhttp/4.12.0) Android/14";

	private static final String IPHONE = "iOS/18.1 (22B83) dataaccessd/1.0";

	private static final String THUNDERBIRD = "Mozilla/5.0 (X11; Linux x86_64; rv:153.0) Gecko/20100101 Thunderbird/153.0";

	static Stream<Card> awkward() {
		return AwkwardCards.ALL.stream().map((lines) -> card(lines.toArray(String[]::new)));
	}

	@ParameterizedTest
	@CsvSource(delimiter = '|', textBlock = """
			3.0 | ANNIVERSARY:20100612 | item1.X-ABDATE:2010-06-12 & item1.X-ABLabel:_$!<Anniversary>!$_
			3.0 | RELATED;TYPE=spouse;VALUE=text:Will | item1.X-ABRELATEDNAMES:Will & item1.X-ABLabel:_$!<Spouse>!$_
			3.0 | BDAY:--0423 | BDAY;X-APPLE-OMIT-YEAR=1604:1604-04-23
			3.0 | BDAY:1985 | X-VCARD4-BDAY:1985
			3.0 | GEO:geo:52.5,13.4;u=10 | GEO:52.5;13.4
			3.0 | TZ:Europe/Berlin | TZ;VALUE=text:Europe/Berlin
			3.0 | TZ;VALUE=utc-offset:-0500 | TZ:-05:00
			3.0 | GENDER:F | X-VCARD4-GENDER:F
			3.0 | KIND:group | X-ADDRESSBOOKSERVER-KIND:group
			3.0 | TEL;PID=1.1;PREF=1:1 | TEL;X-VCARD4-PID=1.1;TYPE=pref:1
			3.0 | LOGO:data:image/gif;base64,R0lG | LOGO;ENCODING=b;TYPE=GIF:R0lG
			4.0 | item1.X-ABDATE:2010-06-12 & item1.X-ABLabel:_$!<Anniversary>!$_ | ANNIVERSARY:20100612
			4.0 | a.X-ABDATE:soon & a.X-ABLabel:Anniversary | a.X-ABDATE:soon & a.X-ABLabel:Anniversary
			4.0 | BDAY;X-APPLE-OMIT-YEAR=1604:1604-04-23 | BDAY:--0423
			4.0 | EMAIL;TYPE=WORK,PREF:a@example.org | EMAIL;TYPE=WORK;PREF=1:a@example.org
			4.0 | GEO:52.5;13.4 | GEO:geo:52.5,13.4
			4.0 | TZ:-05:00 | TZ;VALUE=utc-offset:-0500
			4.0 | REV:2020-01-02T03:04:05Z | REV:20200102T030405Z
			4.0 | LABEL:1 Road | X-VCARD3-LABEL:1 Road
			4.0 | X-ADDRESSBOOKSERVER-MEMBER:urn:uuid:1 | MEMBER:urn:uuid:1
			4.0 | PHOTO;ENCODING=b;TYPE=GIF:R0lG | PHOTO:data:image/gif;base64,R0lG
			""")
	void eachVersionHasItsOwnWords(String version, String stored, String served) {
		assertThat(Dialect.PLAIN.in(version).serve(card(stored.split(" & ", -1)).text()))
			.isEqualTo(text(served.split(" & ", -1)).replace("VERSION:3.0", "VERSION:" + version));
	}

	@ParameterizedTest
	@MethodSource("awkward")
	void anotherParserFindsNoWordOfTheOtherVersion(Card stored) {
		for (VCardVersion version : List.of(VCardVersion.V3_0, VCardVersion.V4_0)) {
			VCard read = Ezvcard.parse(Dialect.PLAIN.in(version.getVersion()).serve(stored.text())).first();
			assertThat(read.getVersion()).isEqualTo(version);
			assertThat(read.getProperties()).allMatch((property) -> property.isSupportedBy(version));
			assertThat(read.getExtendedProperties())
				.allMatch((property) -> property.getPropertyName().startsWith("X-"));
		}
	}

	@ParameterizedTest
	@MethodSource("awkward")
	void aServedCardComesBackWhole(Card stored) {
		for (String agent : List.of("vdirsyncer/0.19", IPHONE)) {
			for (String version : List.of("3.0", "4.0")) {
				Dialect dialect = dialect(agent).in(version);
				String served = dialect.serve(stored.text());
				assertThat(edited(dialect, stored, served)).isEqualTo(stored);
				assertThat(edited(dialect, stored, served.replace("FN:Ada", "FN:Addy")).text())
					.isEqualTo(stored.text().replace("FN:Ada", "FN:Addy"));
			}
		}
	}

	/** ez-vcard is what DAVx5 reads and writes with. */
	@ParameterizedTest
	@MethodSource("awkward")
	void whatDavx5DropsOrJoinsIsKept(Card stored) {
		for (VCardVersion version : List.of(VCardVersion.V3_0, VCardVersion.V4_0)) {
			Dialect dialect = dialect(DAVX5).in(version.getVersion());
			VCard held = Ezvcard.parse(dialect.serve(stored.text())).first();
			held.setFormattedName("Addy");
			held.removeProperties(SortString.class);
			held.getAddresses().forEach((address) -> address.setLabel("As Android writes it"));
			List<String> notes = held.removeProperties(Note.class).stream().map(Note::getValue).toList();
			if (!notes.isEmpty()) {
				held.addNote(String.join("\n\n\n", notes));
			}
			held.removeProperties(Title.class).stream().reduce((first, last) -> last).ifPresent(held::addTitle);
			String sent = Ezvcard.write(held).version(version).versionStrict(false).prodId(false).go();
			assertThat(edited(dialect, stored, sent).text()).isEqualTo(stored.text().replace("FN:Ada", "FN:Addy"));
		}
	}

	@Test
	void androidsSmallerCopyOfAPhotoDoesNotReplaceItButAnotherPhotoDoes() {
		Photo original = Photo.of(Images.marked(1600, 1200, "png"));
		Card stored = card().withPhoto(original);
		Picture smaller = Picture.decode(original, 720).within(720);
		Photo copy = Photo.of(smaller.jpeg(20_000));
		assertThat(edited(dialect(DAVX5), stored, card().withPhoto(copy).text()).photo()).contains(original);
		for (Photo other : List.of(Photo.of(smaller.cropped(Crop.MIDDLE).jpeg(20_000)),
				Photo.of(Images.noise(720, 540, 1)))) {
			assertThat(edited(dialect(DAVX5), stored, card().withPhoto(other).text()).photo()).contains(other);
		}
		assertThat(edited(dialect(DAVX5), stored, text()).photo()).isEmpty();
	}

	@Test
	void appleKeepsWhatItHasNoFieldForAndRemovesWhatItHas() {
		Card stored = card("TZ:-05:00", "GENDER:F", "NOTE:Gone", "EMAIL:a@example.org",
				"EMAIL;TYPE=pref:b@example.org");
		assertThat(edited(dialect(IPHONE), stored,
				text("EMAIL;type=INTERNET;type=pref:a@example.org", "EMAIL;type=INTERNET:b@example.org")))
			.isEqualTo(card("TZ:-05:00", "GENDER:F", "EMAIL:a@example.org", "EMAIL;TYPE=pref:b@example.org"));
	}

	@Test
	void anUnknownClientChangesAndRemovesAsItSays() {
		Card stored = card("ANNIVERSARY:20100612", "GENDER:F", "LANG:de", "TEL;TYPE=HOME:1", "TEL:2");
		String sent = text("X-VCARD4-GENDER:M", "TEL:2", "TEL;TYPE=WORK:1");
		assertThat(edited(Dialect.PLAIN, stored, sent)).isEqualTo(card("GENDER:M", "TEL:2", "TEL;TYPE=WORK:1"));
	}

	@Test
	void aNewEntryDoesNotTakeAnothersLabel() {
		Card stored = card("item1.TEL:1", "item1.X-ABLabel:Boat");
		Card saved = edited(dialect(IPHONE), stored,
				text("item1.TEL:2", "item1.X-ABLabel:Hut", "item2.TEL:1", "item2.X-ABLabel:Boat"));
		assertThat(saved.fields().phones()).containsExactly(new CardFields.Labelled("2", "Hut"),
				new CardFields.Labelled("1", "Boat"));
	}

	@Test
	void thunderbirdsMarksDoNotPileUp() {
		Card stored = card("EMAIL:a@example.org", "EMAIL;TYPE=pref:b@example.org", "EMAIL:c@example.org");
		Dialect dialect = dialect(THUNDERBIRD);
		assertThat(edited(dialect, stored, stored.text().replace("EMAIL:a", "EMAIL;PREF=1:a"))).isEqualTo(stored);
		assertThat(edited(dialect, stored, stored.text().replace("=pref", "=pref;PREF=1"))).isEqualTo(stored);
		assertThat(edited(dialect, stored, stored.text().replace("EMAIL:c", "EMAIL;PREF=1:c")).mainEmail())
			.isEqualTo("c@example.org");
	}

	@Test
	void thunderbirdsEditOfAnEarlierVersionIsRepeatedOnTheCurrentOne() {
		Card base = card("TITLE:Baker", "NOTE:Old", "TEL:1", "TEL:2", "URL:https://example.org");
		Card current = card("TITLE:Mayor", "NOTE:Theirs", "TEL:1", "TEL:2", "TEL:3");
		Dialect dialect = dialect(THUNDERBIRD);
		String sent = dialect.serve(base.text()).replace("Old", "Mine").replace("TEL:1", "TEL:9");
		Upload upload = dialect.read(sent.getBytes(StandardCharsets.UTF_8));
		assertThat(upload.appliedTo(current, () -> Stream.of(card(), base)))
			.isEqualTo(card("TITLE:Mayor", "NOTE:Mine", "TEL:9", "TEL:2", "TEL:3"));
		assertThat(upload.appliedTo(current, Stream::empty).text()).contains("Baker", "Mine")
			.doesNotContain("X-", "TEL:3");
	}

	@Test
	void aPrefixSmugglesNothingIn() {
		String sent = text("X-VCARD4-UID:other", "X-VCARD4-END:VCARD", "NOTE;X-VCARD4-ENCODING=QUOTED-PRINTABLE:a=");
		assertThat(Dialect.PLAIN.read(sent.getBytes(StandardCharsets.UTF_8)).card().text())
			.isEqualTo(text("X-VCARD4-UID:other", "NOTE;X-VCARD4-ENCODING=QUOTED-PRINTABLE:a="));
	}

	private static Dialect dialect(String userAgent) {
		MockHttpServletRequest request = new MockHttpServletRequest();
		request.addHeader("User-Agent", userAgent);
		return Dialect.of(request);
	}

	private static Card edited(Dialect dialect, Card stored, String sent) {
		return dialect.read(sent.getBytes(StandardCharsets.UTF_8)).appliedTo(stored, Stream::empty);
	}

	private static Card card(String... lines) {
		return Card.of(Card.parse(text(lines)).properties());
	}

	private static String text(String... lines) {
		String all = Arrays.stream(lines).map((line) -> line + "\r\n").collect(Collectors.joining());
		return "BEGIN:VCARD\r\nVERSION:3.0\r\nUID:ada\r\nFN:Ada\r\n" + (all.matches("(?s)N[;:].*") ? "" : "N:;;;;\r\n")
				+ all + "END:VCARD\r\n";
	}

}
