package app.contacts.thunderbird;

import java.util.List;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.node.ObjectNode;

import app.contacts.card.Card;
import app.contacts.card.CardFields;
import app.contacts.testing.Answer;
import app.contacts.testing.AwkwardCards;
import app.contacts.testing.Client;
import app.contacts.testing.Database;
import app.contacts.testing.TestApp;

import static org.assertj.core.api.Assertions.assertThat;

/** Real Thunderbird against the packaged WAR, judged by what each holds afterwards. */
@EnabledIfSystemProperty(named = "contacts.test.thunderbird", matches = "true",
		disabledReason = "Needs Thunderbird on the PATH; switch it on with -Dcontacts.test.thunderbird=true")
@ParameterizedClass(name = "{0}")
@EnumSource(Database.class)
class ThunderbirdIT extends WithThunderbird {

	private static final String NICKNAME = "#vCardNickName";

	private static final String NOTE = "vcard-note textarea";

	private static final String COMPANY = "input[name=org]";

	@Test
	void theEverydayRound() {
		String ada = this.office.add(this.book, "Ada");
		String ben = this.office.add(this.book, "Ben");
		String local = connect(this.title);
		assertThat(names(local)).containsExactly("Ada", "Ben");

		assertThat(thunderbird
			.run("create", local, typing("#vCardDisplayName", "Zoë", "#vcard-add-org", null, COMPANY, "S; T"))
			.asString()).isEmpty();
		edit(local, "Ada", "#vCardDisplayName", "Ada Brook", "#vcard-add-org", null, COMPANY, "U; V");
		assertThat(this.office.names(this.book)).containsExactly("Ada Brook", "Ben", "Zoë");
		assertThat(this.office.stored(this.book)).contains("ORG:S\\; T\r\n", "ORG:U\\; V\r\n");

		assertThat(thunderbird.run("remove", local, "Zoë").asString()).isEmpty();
		this.office.owner.json("PUT", ada, "{'name': 'Ada Server'}").expect(200);
		this.office.owner.json("DELETE", ben, "").expect(204);
		this.office.add(this.book, "Cy");
		assertThat(namesAfterSync(local)).isEqualTo(this.office.names(this.book)).containsExactly("Ada Server", "Cy");
	}

	@Test
	void itsFormShowsWhatIsStored() {
		this.office.add(this.book, "Ada", "NOTE:a\\; b\\, c", "TITLE:d\\; e", "ORG:S\\; T", "TZ:Europe/Berlin",
				"EMAIL:first@example.org", "EMAIL;TYPE=pref:second@example.org",
				"BDAY;X-APPLE-OMIT-YEAR=1604:1604-04-23", "item1.X-ABDATE:2010-06-12",
				"item1.X-ABLabel:_$!<Anniversary>!$_");
		String date = "vcard-special-date:nth-of-type(%d) ";
		assertThat(thunderbird.texts("form", connect(this.title), "Ada",
				List.of(NOTE, "input[name=title]", COMPANY, "vcard-tz select",
						"tr:has(:checked[type=checkbox]) [type=email]", date.formatted(1) + "input",
						date.formatted(1) + ".vcard-day-select", date.formatted(2) + "input",
						date.formatted(2) + ".vcard-day-select")))
			.containsExactly("a; b, c", "d; e", "S; T", "Europe/Berlin", "second@example.org", "", "23", "2010", "12");
	}

	/**
	 * The second time with the card as a version that served it as stored left it there.
	 */
	@ParameterizedTest
	@ValueSource(booleans = { false, true })
	void editsToAnotherFieldDamageNothing(boolean heldAsStored) {
		for (List<String> lines : AwkwardCards.ALL) {
			String contact = this.office.add(this.book, "Ada", lines.toArray(String[]::new));
			String before = this.office.stored(this.book);
			String local = connect(this.title);
			if (heldAsStored) {
				thunderbird.run("hold", local, "Ada", before);
			}
			for (int round = 1; round <= 3; round++) {
				edit(local, "Ada", "#vCardDisplayName", "Ada " + round);
				assertThat(this.office.stored(this.book)).isEqualTo(before.replace("FN:Ada", "FN:Ada " + round));
				edit(local, "Ada " + round, "#vCardDisplayName", "Ada");
			}
			this.office.owner.json("DELETE", contact, "").expect(204);
		}
	}

	@Test
	void anEditKeepsWhatOthersChangedSinceTheLastSync() {
		String ada = this.office.add(this.book, "Ada", "TITLE:Baker", "NOTE:Old", "EMAIL:ada@example.org");
		String local = connect(this.title);
		ObjectNode changed = (ObjectNode) this.office.owner.get(ada).json();
		this.office.owner.json("PUT", ada, changed.put("title", "Mayor").toString()).expect(200);
		edit(local, "Ada", NOTE, "New");
		assertThat(this.office.stored(this.book)).contains("TITLE:Mayor", "NOTE:New")
			.doesNotContain("Baker", "Old", "X-");
		assertThat(thunderbird.texts("form", local, "Ada", List.of("input[name=title]"))).containsExactly("Mayor");
	}

	@Test
	void whatIsEditedOrRemovedInTheFormArrives() {
		this.office.add(this.book, "Ada", "NOTE:a\\; b", "ORG:A;B;C", "TZ:Europe/Berlin", "EMAIL:first@example.org",
				"EMAIL;TYPE=pref:second@example.org", "ADR:;;Old Road;Leeds;;;", "item1.TEL:1", "item1.X-ABLabel:Boat",
				"BDAY;X-APPLE-OMIT-YEAR=1604:1604-04-23");
		String local = connect(this.title);
		edit(local, "Ada", NOTE, "c; d\\e", "vcard-tz .remove-property-button", null, "#vcard-email [type=checkbox]",
				null, "vcard-adr textarea", "Flat 2\nNew Road, North", "[type=tel]", "2",
				"vcard-special-date .vcard-day-select", "24");
		edit(local, "Ada", NICKNAME, "Addy");
		Card card = Card.parse(this.office.stored(this.book));
		assertThat(card.text())
			.contains("NOTE:c\\; d\\\\e\r\n", "ORG:A;B;C", "ADR:;;Flat 2\\nNew Road\\, North;Leeds", "NICKNAME:Addy")
			.doesNotContain("TZ", "pref:second");
		assertThat(card.mainEmail()).isEqualTo("first@example.org");
		assertThat(card.fields().birthday()).isEqualTo("--04-24");
		assertThat(card.fields().phones()).containsExactly(new CardFields.Labelled("2", "Boat"));
	}

	@Test
	void aCardIsDraggedToAnotherBookAndBack() {
		this.office.add(this.book, "Ada", "NOTE:a\\; b", "ORG:S\\; T", "LABEL:Old Road", "GEO:52.5;13.4");
		String otherTitle = TestApp.unique("Other");
		String other = this.office.newBook(otherTitle);
		this.office.share(other, Office.EDITOR);
		String here = connect(this.title);
		String there = connect(otherTitle);
		assertThat(thunderbird.run("move", here, "Ada", there).asString()).isEmpty();
		assertThat(this.office.names(other)).isEqualTo(namesAfterSync(there)).containsExactly("Ada");
		assertThat(thunderbird.run("move", there, "Ada", here).asString()).isEmpty();
		assertThat(this.office.names(other)).isEqualTo(namesAfterSync(there)).isEmpty();
		assertThat(this.office.names(this.book)).isEqualTo(namesAfterSync(here)).containsExactly("Ada");
		assertThat(this.office.stored(this.book)).contains("NOTE:a\\; b", "ORG:S\\; T\r\n", "\nLABEL:Old Road",
				"GEO:52.5;13.4");
	}

	@ParameterizedTest
	@CsvSource({ "hidden, false", "deleted, false", "moved, false", "hidden, true" })
	void anEditOfAContactThatIsGoneCreatesNothing(String how, boolean offline) {
		String ada = this.office.add(this.book, "Ada");
		this.office.add(this.book, "Ben");
		String local = connect(this.title);
		Answer gone = switch (how) {
			case "hidden" -> this.office.owner.json("PUT", ada + "/inheritance", "{'inherit': false}");
			case "deleted" -> this.office.owner.json("DELETE", ada, "");
			default -> this.office.owner.json("POST", ada + "/move",
					"{'book': " + this.office.newBook(TestApp.unique("Closed")).replace("/books/", "") + "}");
		};
		assertThat(gone.status()).isLessThan(300);
		List<String> left = this.office.names(this.book);

		thunderbird.run("offline", offline);
		String failure = thunderbird.run("edit", local, "Ada", typing("#vCardDisplayName", "Ada Edited")).asString();
		thunderbird.run("offline", false);
		assertThat(failure.equals("Connection error")).as(failure).isEqualTo(offline);
		assertThat(namesAfterSync(local)).containsExactly("Ben");
		assertThat(this.office.names(this.book)).isEqualTo(left);
	}

	@Test
	void anOfflineEditThatIsRefusedIsUndoneAndStopsNoSync() {
		this.office.add(this.book, "Ada");
		String local = connect(this.title);
		this.office.share(this.book, "read");
		this.office.add(this.book, "Ben");
		thunderbird.run("offline", true);
		String failure = thunderbird.run("edit", local, "Ada", typing("#vCardDisplayName", "Ada Edited")).asString();
		thunderbird.run("offline", false);
		assertThat(failure).isEqualTo("Connection error");
		assertThat(namesAfterSync(local)).isEqualTo(this.office.names(this.book)).containsExactly("Ada", "Ben");
	}

	@Test
	void aRevokedOrDeletedBookEmptiesAndASharedOneReturns() {
		this.office.add(this.book, "Ada");
		String local = connect(this.title);
		this.office.revoke(this.book);
		assertThat(namesAfterSync(local)).isEmpty();
		this.office.share(this.book, "read");
		assertThat(namesAfterSync(local)).containsExactly("Ada");
		this.office.owner.json("DELETE", this.book, "").expect(204);
		assertThat(namesAfterSync(local)).isEmpty();
	}

	@Test
	void aHiddenCardLeavesAReadOnlyBookAfterAnInvalidToken() {
		String ada = this.office.add(this.book, "Ada");
		this.office.add(this.book, "Ben");
		this.office.share(this.book, "read");
		String local = connect(this.title);
		assertThat(thunderbird.run("readOnly", local).asBoolean()).isTrue();
		this.office.owner.json("PUT", ada + "/inheritance", "{'inherit': false}").expect(204);
		thunderbird.run("setToken", local, "urn:expired");
		// The first sync only takes the token away.
		thunderbird.run("sync", local);
		assertThat(namesAfterSync(local)).containsExactly("Ben");
	}

	@Test
	void aContactThatIsSharedLaterCanBeEdited() {
		String local = connect("Shared with me");
		assertThat(names(local)).isEmpty();
		this.office.revoke(this.book);
		String ada = this.office.add(this.book, "Ada");
		this.office.share(ada, "read", "write");
		assertThat(namesAfterSync(local)).containsExactly("Ada");
		edit(local, "Ada", "#vCardDisplayName", "Ada Brook");
		assertThat(this.office.names(this.book)).containsExactly("Ada Brook");
		this.office.revoke(ada);
		assertThat(namesAfterSync(local)).isEmpty();
	}

	@Test
	void itsCalendarParserReadsTheBirthdays() {
		this.office.add(this.book, "Zoë " + "Ørsted ".repeat(12) + "Lee", "BDAY:1996-02-29");
		Client browser = Client.of(this.office.address).signIn(Office.USER, TestApp.PASSWORD);
		String page = browser.get("/contacts/birthdays").all("href=\"/people([^\"]+/calendar)\"").get(0);
		String link = browser.post(page, "name", "Laptop").all(">(http://[^<]+\\.ics)<").get(0);
		assertThat(thunderbird.texts("events", Client.of(link).get("").expect(200).body(), 5)).contains("Zoë "
				+ "Ørsted ".repeat(12) + "Lee: birthday (1996) 1996-02-29 1997-02-28 1998-02-28 1999-02-28 2000-02-29");
	}

}
