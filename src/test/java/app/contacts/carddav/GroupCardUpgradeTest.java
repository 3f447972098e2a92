package app.contacts.carddav;

import java.util.List;
import java.util.Map;

import org.junit.jupiter.api.Test;

import app.contacts.access.BookId;
import app.contacts.database.Installation;
import app.contacts.tag.TagCount;
import app.contacts.tag.TagService;
import app.contacts.testing.OnBothDatabases;
import app.contacts.testing.Person;
import app.contacts.testing.TestApp;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * Group cards that were stored as contacts, as they were before tags and groups were one.
 */
class GroupCardUpgradeTest extends OnBothDatabases {

	@Test
	void theyBecomeTagsAtTheNextStart() {
		Map<String, String> settings = this.database.create();
		Person ann;
		Device iphone;
		Device plain;
		BookId book;
		try (TestApp before = TestApp.start(settings)) {
			ann = before.user("ann");
			book = ann.newBook("Team");
			ann.add(book, "Ada", "UID:ada", "CATEGORIES:Old");
			ann.add(book, "Ben", "UID:urn:uuid:ben");
			ann.add(book, "Cy", "UID:cy", "NOTE:KIND:group");
			ann.add(ann.newBook("Other"), "Twin", "UID:ada");
			ann.add(book, "Friends", "X-ADDRESSBOOKSERVER-KIND:group", "X-ADDRESSBOOKSERVER-MEMBER:urn:uuid:ada",
					"X-ADDRESSBOOKSERVER-MEMBER:urn:uuid:ben", "X-ADDRESSBOOKSERVER-MEMBER:urn:uuid:gone");
			ann.add(book, "Choir", "KIND:GROUP", "MEMBER:urn:uuid:ada");
			ann.add(book, "Empty", "X-ADDRESSBOOKSERVER-KIND:group");
			ann.makePrivate(ann.add(book, "Secret", "KIND:group", "MEMBER:urn:uuid:ada"));
			plain = Device.of(ann, book);
			plain.sync();
			before.bean(Installation.class).put("group-cards-upgraded-to", "0");
		}
		try (TestApp after = TestApp.start(settings)) {
			ann = new Person(after, ann.name());
			iphone = plain.copy(ann.api()).as(Device.IPHONE);
			plain = plain.copy(ann.api());
			assertThat(ann.finds("")).containsExactly("Ada", "Ben", "Cy", "Secret", "Twin");
			assertThat(ann.call(() -> after.bean(TagService.class).all(null))).containsExactly(new TagCount("Choir", 1),
					new TagCount("Friends", 2), new TagCount("Old", 1));
			assertThat(iphone.groupsAfterSync()).isEqualTo(Map.of("Choir", List.of("Ada"), "Friends",
					List.of("Ada", "Ben"), "Old", List.of("Ada"), "Empty", List.of(), "Secret", List.of("Ada")));
			assertThat(plain.sync()).extracting(Reply::href).doesNotContain(plain.path + "cy.vcf");
			// The private one is still a card of its own, for those who may read it.
			assertThat(plain.groups()).containsOnlyKeys("Secret");
			assertThat(ann.browser().get("/trash").text()).contains("Friends", "Choir", "Empty");
			assertThat(after.bean(Installation.class).find("group-cards-upgraded-to")).isEmpty();
		}
	}

}
