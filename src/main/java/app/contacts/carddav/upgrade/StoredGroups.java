package app.contacts.carddav.upgrade;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

import app.contacts.access.AccessList;
import app.contacts.access.AclLookup;
import app.contacts.access.BookLock;
import app.contacts.access.ContactId;
import app.contacts.card.Card;
import app.contacts.card.GroupCard;
import app.contacts.carddav.sync.Ledger;
import app.contacts.contact.ContactRecords;
import app.contacts.contact.ContactRow;
import app.contacts.contact.Contacts;
import app.contacts.contact.StoredCard;
import app.contacts.search.Tags;

/** Carries one group card over for {@link GroupCardUpgrade}. */
@Component
class StoredGroups {

	private final JdbcClient jdbc;

	private final Contacts contacts;

	private final ContactRecords records;

	private final BookLock lock;

	private final AclLookup acls;

	private final Ledger ledger;

	StoredGroups(JdbcClient jdbc, Contacts contacts, ContactRecords records, BookLock lock, AclLookup acls,
			Ledger ledger) {
		this.jdbc = jdbc;
		this.contacts = contacts;
		this.records = records;
		this.lock = lock;
		this.acls = acls;
		this.ledger = ledger;
	}

	/**
	 * One that is private or blocks someone stays as it is: a tag would tell them its
	 * name.
	 */
	void carryOver(ContactId id) {
		AccessList list = this.acls.get(id);
		Optional<GroupCard> group = GroupCard.in(this.contacts.cardWithoutFiles(id));
		if (group.isEmpty() || list.isPrivate() || list.own().stream().anyMatch((entry) -> entry.grant().blocked())
				|| rows("c.id = ? AND c.state + 0 <> 1", id.value()).isEmpty()) {
			return;
		}
		this.lock.acquireAll(List.of(id));
		String tag = group.get().name().isBlank() ? "Group" : Tags.name(group.get().name());
		List<ContactRow> members = group.get()
			.members()
			.stream()
			.flatMap((member) -> GroupCard.uidsOf(member).stream())
			.distinct()
			.flatMap((uid) -> rows("c.uid = ? AND c.book_id + 0 = ? AND c.state + 0 <> 1", StoredCard.uidKey(uid),
					list.book().value())
				.stream())
			.toList();
		members.forEach((member) -> tag(member, tag));
		if (members.isEmpty()) {
			// No contact can hold the name, so it stays with those who had synced it.
			this.jdbc.sql(
					"SELECT d.id FROM dav_collection d JOIN dav_member m ON m.collection_id = d.id AND m.contact_id = ? WHERE d.book_id = ?")
				.params(id.value(), list.book().value())
				.query((row, number) -> row.getLong(1))
				.list()
				.forEach((collection) -> this.ledger.addEmptyGroup(collection, tag));
		}
		this.records.moveToTrash(id);
	}

	private void tag(ContactRow member, String tag) {
		Card card = this.contacts.card(member.id());
		List<String> tags = card.fields().tags();
		if (tags.stream().map(Tags::key).noneMatch(Tags.key(tag)::equals)) {
			this.records.replace(member, card,
					StoredCard.ofAnySize(card.withTags(Stream.concat(tags.stream(), Stream.of(tag)).toList())), null);
		}
	}

	private List<ContactRow> rows(String condition, Object... values) {
		return this.jdbc.sql("SELECT " + ContactRow.COLUMNS + " FROM contact c WHERE " + condition)
			.params(values)
			.query(ContactRow::map)
			.list();
	}

}
