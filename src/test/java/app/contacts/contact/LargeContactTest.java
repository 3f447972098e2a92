package app.contacts.contact;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.htmlunit.html.HtmlInput;
import org.htmlunit.html.HtmlPage;
import org.junit.jupiter.api.Test;

import app.contacts.access.ContactId;
import app.contacts.card.Card;
import app.contacts.card.Property;
import app.contacts.duplicate.DuplicateService;
import app.contacts.testing.Answer;
import app.contacts.testing.Browsers;
import app.contacts.testing.WithABook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

class LargeContactTest extends WithABook {

	private static String each(int count, String pattern) {
		return IntStream.range(0, count).mapToObj(pattern::formatted).collect(Collectors.joining());
	}

	private static String vcard(String name, String lines) {
		return "BEGIN:VCARD\r\nVERSION:3.0\r\nFN:" + name + "\r\nN:;;;;\r\nUID:" + name + "\r\n" + lines
				+ "\r\nEND:VCARD\r\n";
	}

	@Test
	void everyWayInRefusesACardPastALimitAndNamesIt() {
		String tags = each(1_000, "t%d,") + "last";
		String limit = "1,000 tags at most";
		String books = "/api/v1" + this.book.path();
		assertThat(this.owner.browser()
			.post("/contacts", "book", this.book, "given", "Ida", "tags", tags)
			.expect(413)
			.body()).contains(limit, tags);
		assertThat(this.owner.api()
			.json("PUT", "/api/v1" + this.ada.path(), "{'tags': ['" + tags.replace(",", "','") + "']}")
			.expect(413)
			.body()).contains(limit);
		Answer report = this.owner.api()
			.send("POST", books + "/import", vcard("Ida", "CATEGORIES:" + tags) + vcard("Ole", "NOTE:small"));
		assertThat(report.body()).contains(limit);
		assertThat(this.owner.api()
			.send("PUT", "/dav/addressbooks/" + this.owner.name() + "/" + this.book + "/ida.vcf",
					vcard("Ida", "CATEGORIES:" + tags))
			.expect(413)
			.body()).contains(limit);
		assertThat(this.owner.finds("")).containsExactly("Ada Brook", "Ole");

		ContactId one = this.owner.add(this.book, "Twin", "CATEGORIES:" + each(600, "a%d,"));
		ContactId other = this.owner.add(this.book, "Twin", "CATEGORIES:" + each(600, "b%d,"));
		DuplicateService duplicates = this.app.bean(DuplicateService.class);
		assertThatThrownBy(
				() -> this.owner.run(() -> duplicates.merge(one, other, duplicates.preview(one, other).token())))
			.hasMessageContaining(limit);
	}

	@Test
	void aCardAtTheLimitsIsSavedThroughTheFormAsItWas() throws IOException {
		ContactId id = this.owner.add(
				this.book, "Full", each(500, "EMAIL;TYPE=WORK:%d@example.com\r\n")
						+ each(100, "ADR:;;%d Mill Rd;Leeds;;;\r\n") + "NOTE:" + "line\\n".repeat(30_000) + "end",
				"CATEGORIES:" + each(999, "t%d,") + "last");
		assertThat(this.owner.browser().get(id.path()).expect(200).text()).contains("499@example.com", "t998")
			.doesNotContain("too large");
		assertOnlyTheTitleChanges(id);
	}

	@Test
	void aCardThatIsOlderThanTheLimitsOpensAndIsEditedButDoesNotGrow() throws IOException {
		String tags = each(30_000, "t%d,") + "last";
		this.app.jdbc()
			.sql("UPDATE contact_card SET vcard = ? WHERE contact_id = ?")
			.params(vcard("Old", "CATEGORIES:" + tags), this.ada.value())
			.update();
		assertThat(this.owner.browser().get(this.ada.path()).expect(200).text())
			.contains("t999", "too large to show whole")
			.doesNotContain("t1000");
		assertOnlyTheTitleChanges(this.ada);
		String path = "/api/v1" + this.ada.path();
		String json = this.owner.api().get(path).body();
		this.owner.api().json("PUT", path, json).expect(200);
		this.owner.api().json("PUT", path, json.replace("\"last\"", "\"last\",\"more\"")).expect(413);
		assertThat(this.owner.browser().get(this.ada.path() + "/export?format=vcf").body().replace("\r\n ", ""))
			.contains(tags);
	}

	private void assertOnlyTheTitleChanges(ContactId id) throws IOException {
		List<Property> expected = new ArrayList<>(Card.parse(cardOf(id)).properties());
		expected.add(Property.ofText("TITLE", "Captain"));
		HtmlPage form = Browsers.open(this.owner, id.path() + "/edit");
		form.<HtmlInput>getElementByName("title").setValue("Captain");
		form.getElementById("save").click();
		assertThat(Card.parse(cardOf(id)).properties().equals(expected)).isTrue();
	}

}
