package app.contacts.contact;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.DecodeHintType;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import org.junit.jupiter.api.Test;

import app.contacts.access.ContactId;
import app.contacts.card.Card;
import app.contacts.testing.Answer;
import app.contacts.testing.WithABook;

import static org.assertj.core.api.Assertions.assertThat;

class ContactPageTest extends WithABook {

	private Answer page(String name, String... lines) {
		return this.owner.browser().get(this.owner.add(this.book, name, lines).path()).expect(200);
	}

	@Test
	void detailsStandWithTheirLabelsAndOnlyOnce() {
		Answer page = page("Ida Marsh", "NICKNAME:Idy", "X-PHONETIC-LAST-NAME:Marsch", "ORG:Mills;Sales",
				"X-ANDROID-CUSTOM:vnd.android.cursor.item/contact_event;2011-06-18;0;Graduation;;",
				"a.X-ABRELATEDNAMES:Ole", "a.X-ABLabel:_$!<Spouse>!$_", "X-SKYPE:ida.m",
				"IMPP;X-SERVICE-TYPE=Skype:skype:ida.m", "X-FIELD;X-LABEL=Shoe size:38",
				"X-SOCIALPROFILE;TYPE=github:x-apple:idam", "ADR;TYPE=HOME:77;Flat 4B;18 Larch Row;Leeds;;LS1 5AA;UK");
		for (String text : List.of("Idy", "Marsch", "Sales · Mills", "Graduation 18 June 2011", "Ole spouse",
				"ida.m Skype", "Shoe size 38", "Flat 4B 18 Larch Row PO Box 77 Leeds LS1 5AA UK home", "Flat 4B")) {
			assertThat(page.text()).containsOnlyOnce(text);
		}
		assertThat(page.body()).contains("href=\"https://github.com/idam\"",
				"search?query=18%20Larch%20Row%2C%20Leeds");
	}

	@Test
	void aCompanyIsNamedOnce() {
		assertThat(page("Brook Mills", "ORG:Brook Mills;Sales").text().replace("Brook Mills · Contacts", ""))
			.containsOnlyOnce("Brook Mills")
			.contains("Sales");
	}

	@Test
	void noValueBecomesALinkToAScriptOrMarkup() {
		assertThat(
				page("Eve", "URL:javascript:alert(1)//", "X-SOCIALPROFILE;TYPE=mastodon:javascript://a@b/%0aalert(1)",
						"IMPP:javascript://alert(1)", "X-FIELD;X-LABEL=<u>:javascript://<u>", "NICKNAME:<u>",
						"TEL:none", "URL:" + "a.".repeat(50_000))
					.body())
			.doesNotContain("href=\"javascript", "<u>", "href=\"tel:");
	}

	@Test
	void theQrCodeHoldsTheWaysToReachTheContactAndNoNotes() throws Exception {
		String scanned = scan(
				this.owner.add(this.book, "森田 桜", "TEL;TYPE=CELL:+81 3 5555 0143", "EMAIL:sakura@example.com",
						"ADR;TYPE=HOME:;;1 Mill Rd;Leeds;;;", "NOTE:private", "CATEGORIES:private"));
		assertThat(Card.parse(scanned).text())
			.contains("FN:森田 桜", "TEL;TYPE=CELL:+81 3 5555 0143", "EMAIL:sakura@example.com",
					"ADR;TYPE=HOME:;;1 Mill Rd;Leeds")
			.doesNotContain("private", "UID");
	}

	@Test
	void theQrCodeOfALargeContactKeepsThePreferredEntries() throws Exception {
		String[] lines = Stream
			.concat(IntStream.range(0, 500).mapToObj((i) -> "TEL:555 " + i),
					Stream.of("EMAIL:old@example.com", "EMAIL;TYPE=pref:new@example.com", "TITLE:" + "森".repeat(5_000)))
			.toArray(String[]::new);
		assertThat(scan(this.owner.add(this.book, "Ida".repeat(2_000), lines)))
			.contains("EMAIL:new@example.com", "TEL:555 0")
			.hasSizeLessThan(1_000);
	}

	private String scan(ContactId id) throws Exception {
		BufferedImage image = ImageIO
			.read(new ByteArrayInputStream(this.owner.browser().get(id.path() + "/qr").expect(200).response().body()));
		int size = image.getWidth();
		return new QRCodeReader()
			.decode(new BinaryBitmap(new HybridBinarizer(
					new RGBLuminanceSource(size, size, image.getRGB(0, 0, size, size, null, 0, size)))),
					Map.of(DecodeHintType.PURE_BARCODE, true))
			.getText();
	}

	@Test
	void theListShowsThePreferredEmailAndPhone() {
		this.owner.add(this.book, "Ida", "EMAIL:old@example.com", "EMAIL;TYPE=WORK,PREF:ida@example.com",
				"TEL;TYPE=FAX:555 0101", "TEL;PREF=1:555 0102");
		assertThat(this.owner.browser().get(this.book.path()).text()).contains("ida@example.com", "555 0102")
			.doesNotContain("old@example.com", "555 0101");
	}

}
