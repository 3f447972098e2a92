package app.contacts.benchmark;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;
import org.springframework.context.annotation.ClassPathBeanDefinitionScanner;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.security.crypto.factory.PasswordEncoderFactories;

import app.contacts.access.Grant;
import app.contacts.access.ObjectId;
import app.contacts.access.Right;
import app.contacts.account.Group;
import app.contacts.card.Card;
import app.contacts.contact.ContactRecords;
import app.contacts.contact.StoredCard;
import app.contacts.support.Secrets;
import app.contacts.support.SortKeys;

/**
 * Writes a {@link Company} straight into the tables. Contacts go through the product's
 * {@link ContactRecords}, so their columns and terms are what an import would give.
 */
final class Seeder {

	private static final int BATCH = 5_000;

	private final Company company;

	private final JdbcTemplate jdbc;

	Seeder(Company company, JdbcTemplate jdbc) {
		this.company = company;
		this.jdbc = jdbc;
	}

	void seed() {
		accounts();
		groups();
		books();
		contacts();
		this.jdbc.execute("ALTER SEQUENCE sid_ids RESTART WITH " + Company.groupSid(Company.GROUPS));
		this.jdbc.execute("ALTER SEQUENCE object_ids RESTART WITH " + Company.contactId(this.company.size()));
	}

	private void accounts() {
		String hash = PasswordEncoderFactories.createDelegatingPasswordEncoder().encode(Company.PASSWORD);
		insert("acl_sid (id, principal, sid)",
				upTo(Company.USERS).map((user) -> row(Company.userSid(user), true, Company.username(user))));
		insert("account (id, username, password_hash, stamp)", upTo(Company.USERS)
			.map((user) -> row(Company.userSid(user), Company.username(user), hash, Secrets.random())));
		insert("account_role (account_id, role)",
				upTo(Company.USERS).map((user) -> row(Company.userSid(user), "USER")));
	}

	private void groups() {
		List<Group> groups = upTo(Company.GROUPS).map(Company::group).toList();
		insert("acl_sid (id, principal, sid)",
				groups.stream().map((group) -> row(group.id(), false, group.authority())));
		insert("user_group (id, name, name_key)",
				groups.stream().map((group) -> row(group.id(), group.name(), group.name())));
		insert("group_member (account_id, group_id)",
				upTo(Company.USERS).flatMap((user) -> Company.groupsOf(user)
					.stream()
					.map((group) -> row(Company.userSid(user), Company.groupSid(group)))));
	}

	private void books() {
		List<Acl> shared = upTo(Company.DIRECTORY + 1)
			.map((book) -> new Acl(Company.bookId(book), null, book, false, Company.entriesOfBook(book)))
			.toList();
		List<Acl> personal = upTo(Company.USERS)
			.map((user) -> new Acl(Company.bookId(shared.size() + user), null, user, false,
					Map.of(Company.userSid(user), Grant.MANAGER)))
			.toList();
		for (List<Acl> books : List.of(shared, personal)) {
			acls(books);
			insert("book (id, name, sort_key, personal)",
					books.stream()
						.map((acl) -> row(acl.id().value(), "Book " + acl.id(), SortKeys.of("Book " + acl.id()),
								books == personal)));
		}
	}

	private void contacts() {
		try (GenericApplicationContext context = new GenericApplicationContext()) {
			context.registerBean(JdbcTemplate.class, () -> this.jdbc);
			context.registerBean(JdbcClient.class, () -> JdbcClient.create(this.jdbc));
			ClassPathBeanDefinitionScanner scanner = new ClassPathBeanDefinitionScanner(context);
			scanner.getBeanDefinitionDefaults().setLazyInit(true);
			// By name, since this also runs on the classes of the release.
			scanner.scan("app.contacts.contact", "app.contacts.access", "app.contacts.attachment");
			context.refresh();
			for (int from = 0; from < this.company.size(); from += BATCH) {
				IntStream.range(from, Math.min(from + BATCH, this.company.size()))
					.boxed()
					.collect(Collectors.groupingBy(this.company::bookOf, LinkedHashMap::new, Collectors.toList()))
					.forEach((book, numbers) -> contacts(context.getBean(ContactRecords.class), book, numbers));
			}
		}
	}

	private void contacts(ContactRecords records, int book, List<Integer> numbers) {
		acls(numbers.stream()
			.map((number) -> new Acl(Company.contactId(number), Company.bookId(book).value(), book,
					!Company.isPrivate(number), this.company.entriesOf(number)))
			.toList());
		records.insert(Company.bookId(book), numbers.stream().map(Company::contactId).toList(),
				numbers.parallelStream()
					.map((number) -> StoredCard.of(Card.parse(this.company.people().get(number).vcard())))
					.toList());
	}

	private void acls(List<Acl> acls) {
		insert("acl_object_identity (id, object_id_class, object_id_identity, parent_object, owner_sid, entries_inheriting)",
				acls.stream()
					.map((acl) -> row(acl.id().value(), acl.id().classId(), acl.id().toString(), acl.parent(),
							Company.userSid(acl.owner()), acl.inheriting())));
		insert("acl_entry (acl_object_identity, object_id_class, ace_order, sid, mask, granting)",
				acls.stream().flatMap(Seeder::entries));
	}

	private static Stream<Object[]> entries(Acl acl) {
		List<Object[]> rows = new ArrayList<>();
		acl.entries().forEach((sid, grant) -> {
			for (Right right : grant.blocked() ? EnumSet.allOf(Right.class) : grant.rights()) {
				rows.add(
						row(acl.id().value(), acl.id().classId(), rows.size(), sid, right.getMask(), !grant.blocked()));
			}
		});
		return rows.stream();
	}

	private void insert(String into, Stream<Object[]> rows) {
		String marks = String.join(", ", Collections.nCopies(into.split(",").length, "?"));
		this.jdbc.batchUpdate("INSERT INTO " + into + " VALUES (" + marks + ")", rows.toList());
	}

	private static Object[] row(@Nullable Object... values) {
		return values;
	}

	private static Stream<Integer> upTo(int count) {
		return IntStream.range(0, count).boxed();
	}

	private record Acl(ObjectId id, @Nullable Long parent, int owner, boolean inheriting, Map<Long, Grant> entries) {
	}

}
