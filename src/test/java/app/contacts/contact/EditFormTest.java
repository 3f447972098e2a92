package app.contacts.contact;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;

import org.htmlunit.html.HtmlInput;
import org.htmlunit.html.HtmlPage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.util.StringUtils;

import app.contacts.access.ContactId;
import app.contacts.access.Grant;
import app.contacts.card.Card;
import app.contacts.card.CardDetails;
import app.contacts.card.CardFields.Labelled;
import app.contacts.card.address.PostalAddress;
import app.contacts.testing.Answer;
import app.contacts.testing.Browsers;
import app.contacts.testing.Client;
import app.contacts.testing.WithABook;

import static org.assertj.core.api.Assertions.assertThat;

class EditFormTest extends WithABook {

	@Test
	void aNewContactKeepsEveryField() {
		Answer page = this.owner.browser()
			.submit("/contacts", "book", this.book, "prefix", "Dr.", "given", "Pia", "middle", "M.", "family",
					"Sandoval", "suffix", "Jr.", "organization", "Roorda, Smit; Co", "title", "Surveyor", "email",
					"pia@example.com", "emailLabel", "work", "email", "p@example.org", "emailLabel", "Choir list",
					"phone", "+1 202 555 0101", "phoneLabel", "mobile", "url", "example.com/pia", "urlLabel", "",
					"street", "1 Main St, rear", "city", "Austin", "addressLabel", "home", "birthday", "23 August",
					"tags", "Rowing, Allotment", "notes", "Ring twice,\r\nthen wait");
		assertThat(page.text()).contains("Dr. Pia M. Sandoval Jr.", "Surveyor · Roorda, Smit; Co",
				"pia@example.com work", "p@example.org Choir list", "+1 202 555 0101 mobile",
				"1 Main St, rear Austin home", "Birthday 23 August Tags Rowing Allotment", "Ring twice, then wait");
		assertThat(page.body()).contains("href=\"https://example.com/pia\"", "href=\"tel:+12025550101\"");
	}

	@Test
	void editingOneFieldLeavesEveryOtherPropertyAsItWas() throws IOException {
		ContactId odd = this.owner.add(this.book, "Ines\\nHarrow", "item1.TEL:not a number",
				"item1.X-ABLabel:Boathouse", "EMAIL:no address", "ORG:One\\nTwo;Sales", "CATEGORIES:a\\, b,c",
				"BDAY;X-APPLE-OMIT-YEAR=1604:1604-08-23", "ADR;TYPE=HOME:Box 1;;Line 1\\nLine 2;City;;;",
				"NOTE:\\nFirst\\nSecond", "X-ODD;A=b:c", "NICKNAME:a\\,b,c", "SORT-STRING:Harrow",
				"ANNIVERSARY;VALUE=text:spring", "X-ABDATE:0801-02-03", "IMPP;PREF=2:xmpp:a%20b@c",
				"X-FIELD;X-LABEL=Two:one\\ntwo", "LABEL;TYPE=WORK:9 High St\\nYork", "EMAIL;PREF=2:b@example.com",
				"X-ANDROID-CUSTOM:vnd.android.cursor.item/relation;Ole;14;;", "ADR:PO Box 7;;;;;;");
		String before = cardOf(odd);
		HtmlPage form = Browsers.open(this.owner, odd.path() + "/edit");
		form.<HtmlInput>getElementByName("title").setValue("Captain");
		form.getElementById("save").click();
		assertThat(cardOf(odd).replace("TITLE:Captain\r\n", "")).isEqualTo(before).isNotEqualTo(cardOf(odd));
	}

	@Test
	void aNewContactKeepsEveryDetail() {
		String path = this.owner.browser()
			.post("/contacts", "book", this.book, "given", "Pia", "nickname", "Pip", "department", "Maps",
					"familyReading", "San", "email", "", "email", "a@example.com", "email", "b@example.com",
					"emailPreferred", 2, "date", "18 June 2011", "dateLabel", "anniversary", "relation", "Ole",
					"relationLabel", "spouse", "messaging", "pia", "messagingLabel", "Signal", "social",
					"@pia@example.org", "socialLabel", "Mastodon", "custom", "38\r\nwide", "customLabel", "Shoes",
					"poBox", "77", "extended", "Flat 4B", "city", "York")
			.expect(302)
			.location();
		assertThat(Card.parse(cardOf(new ContactId(Long.parseLong(path.replace("/contacts/", ""))))).details())
			.isEqualTo(new CardDetails("Pip", new CardDetails.Readings("", "", "San", ""), "Maps",
					List.of(new PostalAddress("", "77", "Flat 4B", "", "York", "", "", "")),
					List.of(new Labelled("2011-06-18", "anniversary")), List.of(new Labelled("Ole", "spouse")),
					List.of(new Labelled("pia", "Signal")), List.of(new Labelled("@pia@example.org", "Mastodon")),
					List.of(new Labelled("38\nwide", "Shoes")), "b@example.com", ""));
	}

	@Test
	void aTagMayHoldAComma() throws IOException {
		ContactId ida = this.owner.add(this.book, "Ida", "CATEGORIES:Smith\\, Jones & Co,Old,Choir");
		HtmlPage form = Browsers.open(this.owner, ida.path() + "/edit");
		form.<HtmlInput>querySelector("[name=keptTag][value=Old]").setChecked(false);
		form.<HtmlInput>getElementByName("tags").setValue("Board, \"Leeds, North\" ,5\" disks,");
		form.getElementById("save").click();
		assertThat(Card.parse(cardOf(ida)).fields().tags()).containsExactly("Smith, Jones & Co", "Choir", "Board",
				"Leeds, North", "5\" disks");
	}

	@Test
	void aFieldThatTheFormDidNotHaveKeepsItsValue() {
		ContactId ida = this.owner.add(this.book, "Ida", "NICKNAME:Idy", "ADR:77;Flat 4B;1 Mill Rd;Leeds;;;",
				"X-SKYPE:ida");
		this.owner.browser().post(ida.path(), "version", 1, "street", "2 Mill Rd", "city", "Leeds").expect(302);
		assertThat(cardOf(ida)).contains("NICKNAME:Idy", "ADR:77;Flat 4B;2 Mill Rd;Leeds;;;", "X-SKYPE:ida");
	}

	@Test
	void theSecondOfTwoEditorsIsToldAndKeepsWhatTheyTyped() throws IOException {
		this.owner.share(this.book, this.colleague, Grant.EDITOR);
		HtmlPage form = Browsers.open(this.colleague, this.ada.path() + "/edit");
		form.<HtmlInput>getElementByName("title").setValue("Mine");
		this.owner.api().json("PUT", "/api/v1" + this.ada.path(), "{'organization': 'Theirs Ltd'}").expect(200);
		HtmlPage conflict = form.getElementById("save").click();
		assertThat(conflict.getWebResponse().getStatusCode()).isEqualTo(409);
		assertThat(conflict.asNormalizedText()).contains(this.owner.name() + " changed this contact", "Theirs Ltd");
		assertThat(cardOf(this.ada)).doesNotContain("Mine");
		conflict.getElementById("save").click();
		assertThat(cardOf(this.ada)).contains("TITLE:Mine");
	}

	@ParameterizedTest
	@CsvSource(textBlock = """
			birthday, 03/04/1990,  Write the birthday as
			birthday, 31 February, Write the birthday as
			date,     03/04/1990,  is no date
			email,    nonsense,    is not an email address
			title,    No name,     Enter a name or an organization
			""")
	void aMistakeIsNamedAndNothingTypedIsLost(String field, String value, String message) {
		Answer page = this.owner.browser()
			.post("/contacts", "book", this.book, field, value, "notes", "Keep me")
			.expect(400);
		assertThat(page.body()).contains(message, "value=\"" + value + "\"", "Keep me");
	}

	@Test
	void addingARowWorksWithoutJavaScriptAndSavesNothing() {
		Answer page = this.owner.browser()
			.post(this.ada.path(), "version", 1, "email", "a@example.com", "email", "b@example.com", "more", "email")
			.expect(200);
		assertThat(StringUtils.countOccurrencesOf(page.body(), "name=\"email\"")).isEqualTo(3);
		assertThat(cardOf(this.ada)).doesNotContain("b@example.com");
	}

	@Test
	void aPhotoIsKeptAndAnythingElseIsRefused() {
		Client browser = this.owner.browser();
		byte[] gif = Base64.getDecoder().decode("R0lGODlhAQABAAAAACwAAAAAAQABAAACAkQBADs=");
		browser.get(browser.upload(this.ada.path() + "/photo", "photo", gif).expect(302).location());
		Answer refused = browser
			.upload(this.ada.path() + "/photo", "photo", "<svg onload='alert(1)'/>".getBytes(StandardCharsets.UTF_8))
			.expect(302);
		assertThat(browser.get(refused.location()).text()).contains("Nothing was changed", "must be a JPEG");
		Answer photo = browser.get(this.ada.path() + "/photo").expect(200);
		assertThat(photo.response().body()).isEqualTo(gif);
		assertThat(photo.header("Content-Type")).startsWith("image/gif");
		browser.submit(this.ada.path() + "/photo/delete");
		browser.get(this.ada.path() + "/photo").expect(404);
	}

	@Test
	void buttonsAppearOnlyForWhatTheViewerMayDo() {
		Client browser = this.colleague.browser();
		this.owner.share(this.book, this.colleague, Grant.VIEWER);
		assertThat(browser.get(this.ada.path()).body()).doesNotContain("/edit", "/delete", "/access", "/history");
		assertThat(browser.get(this.book.path()).body()).doesNotContain("New contact", "/delete", "/access", "to-move");
		this.owner.share(this.book, this.colleague, Grant.EDITOR);
		assertThat(browser.get(this.ada.path()).body()).contains("/edit", "/delete", "/history")
			.doesNotContain("/access");
		assertThat(browser.get(this.book.path()).body()).contains("New contact", "/delete")
			.doesNotContain("/access", "to-move");
	}

}
