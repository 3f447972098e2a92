package app.contacts.access;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.sql.DataSource;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.cache.concurrent.ConcurrentMapCache;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.security.access.PermissionEvaluator;
import org.springframework.security.acls.AclPermissionEvaluator;
import org.springframework.security.acls.domain.AclAuthorizationStrategy;
import org.springframework.security.acls.domain.ConsoleAuditLogger;
import org.springframework.security.acls.domain.DefaultPermissionGrantingStrategy;
import org.springframework.security.acls.domain.SpringCacheBasedAclCache;
import org.springframework.security.acls.jdbc.BasicLookupStrategy;
import org.springframework.security.acls.jdbc.JdbcAclService;
import org.springframework.security.acls.model.AclCache;
import org.springframework.security.acls.model.PermissionGrantingStrategy;
import org.springframework.security.core.Authentication;

import app.contacts.account.Account;
import app.contacts.account.GroupService;
import app.contacts.account.WayIn;
import app.contacts.book.Book;
import app.contacts.book.BookService;
import app.contacts.book.Books;
import app.contacts.browse.RandomLists;
import app.contacts.contact.ContactLists;
import app.contacts.contact.ContactQuery;
import app.contacts.contact.ContactRow;
import app.contacts.contact.ContactService;
import app.contacts.sharing.Explanation;
import app.contacts.sharing.ExplanationService;
import app.contacts.sharing.SharingService;
import app.contacts.support.Problem;
import app.contacts.testing.AclClock;
import app.contacts.testing.OnBothDatabases;
import app.contacts.testing.Person;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * Random users make random changes through the services, while a clock that the test
 * moves ends grants. After each round the SQL, the evaluator, the explanation and
 * Spring's stock ACL classes must agree about everything, and {@link RandomLists} holds
 * all lists, tags and counts against them.
 */
class AccessModelPropertyTest extends OnBothDatabases {

	private final List<Person> people = new ArrayList<>();

	private final List<Recipient> recipients = new ArrayList<>();

	private final List<BookId> books = new ArrayList<>();

	private final List<ContactId> contacts = new ArrayList<>();

	private final Set<Integer> kindsThatSucceeded = new HashSet<>();

	private Random random;

	private RandomLists lists;

	private AclClock clock;

	private int endsPassed;

	@ParameterizedTest(name = "seed {0}")
	@ValueSource(longs = { 1, 2, 3, 4 })
	void listsDecisionsAndExplanationsAgreeAndTheInvariantsHold(long seed) {
		this.random = new Random(seed);
		this.lists = new RandomLists(this.app, new Random(seed), this::ownerOf);
		IntStream.range(0, 4).forEach((i) -> this.people.add(this.app.user("p")));
		this.people.forEach((person) -> this.recipients.add(person.recipient()));
		this.recipients.addAll(List.of(this.app.group(), this.app.group(), Recipient.EVERYONE));
		for (Person person : this.people.subList(0, 3)) {
			this.books.add(person.newBook("Book"));
			create(person, this.books.get(this.books.size() - 1));
		}
		try (AclClock stopped = new AclClock(this.app)) {
			this.clock = stopped;
			for (int round = 0; round < 4; round++) {
				IntStream.range(0, 60).forEach((i) -> changeSomething());
				passTime();
				this.people.forEach(this::checkAsSeenBy);
				this.lists.check(this.people, this.books);
				this.contacts.forEach((contact) -> assertThat(ownerOf(contact).may(Right.ADMIN, contact))
					.as("the owner manages %s", contact)
					.isTrue());
				// The stock classes know no ends. The other rounds leave what has ended
				// in the tables.
				if (round % 2 == 1) {
					checkAgainstStockClassesAfterTidying();
				}
			}
			assertThat(this.endsPassed).isPositive();
			assertThat(this.kindsThatSucceeded).hasSize(9);
		}
		finally {
			objects().forEach((id) -> ownerOf(id).revoke(id, Recipient.EVERYONE));
		}
	}

	/** To the very instant at which some grants end. */
	private void passTime() {
		List<Entry> before = entries();
		this.clock.set(this.clock.inHours(1));
		List<Entry> lasting = before.stream()
			.filter((entry) -> entry.grant().until() == null || entry.grant().until().isAfter(this.clock.now()))
			.toList();
		assertThat(entries()).isEqualTo(lasting);
		this.endsPassed += before.size() - lasting.size();
	}

	private List<Entry> entries() {
		return objects().stream().flatMap((id) -> accessList(id).own().stream()).toList();
	}

	private void changeSomething() {
		ObjectId id = any(this.random.nextBoolean() ? this.books : this.contacts);
		Person actor = this.random.nextBoolean() ? ownerOf(id) : any(this.people);
		int kind = Math.max(0, this.random.nextInt(11) - 2);
		try {
			switch (kind) {
				case 0 -> actor.share(id, any(this.recipients), Grant.of(Set.of(any(List.of(Right.values()))))
					.endingAt(this.random.nextBoolean() ? this.clock.inHours(1 + this.random.nextInt(2)) : null));
				case 1 -> actor.share(id, any(this.recipients), Grant.BLOCK);
				case 2 -> actor.revoke(id, any(this.recipients));
				case 3 -> actor.makePrivate(any(this.contacts));
				case 4 ->
					actor.run(() -> this.app.bean(SharingService.class).setInheriting(any(this.contacts), true, false));
				case 5 -> create(actor, any(this.books));
				case 6 ->
					actor.run(() -> this.app.bean(ContactService.class).move(any(this.contacts), any(this.books)));
				case 7 -> actor.run(() -> this.app.bean(BookService.class)
					.update(any(this.books), null, any(this.people).name(), true));
				default -> this.app.admin()
					.run(() -> this.app.bean(GroupService.class)
						.setMember(any(this.recipients.subList(4, 6)).name(), any(this.people).name(),
								this.random.nextInt(3) > 0));
			}
			this.kindsThatSucceeded.add(kind);
			if (id instanceof ContactId contact) {
				this.lists.rewrite(contact, actor);
			}
		}
		catch (AccessDeniedException | Problem refused) {
			assertThat(refused).satisfiesAnyOf((it) -> assertThat(it).isInstanceOf(AccessDeniedException.class),
					(it) -> assertThat(((Problem) it).status().value()).isIn(404, 409));
		}
	}

	private void create(Person creator, BookId book) {
		ContactId contact = creator.add(book, "Contact " + this.random.nextInt(5));
		this.contacts.add(contact);
		this.lists.rewrite(contact, creator);
		assertThat(creator.may(Right.ADMIN, contact)).as("the creator manages what they made").isTrue();
	}

	private void checkAsSeenBy(Person person) {
		Account account = person.account();
		Authentication caller = WayIn.PASSWORD.authenticate(account);
		PermissionEvaluator ours = this.app.bean(PermissionEvaluator.class);
		for (ObjectId id : objects()) {
			Explanation explanation = ownerOf(id)
				.call(() -> this.app.bean(ExplanationService.class).explain(id, person.name()));
			for (Explanation.Line line : explanation.lines()) {
				Right right = line.decision().right();
				boolean allowed = ours.hasPermission(caller, id, right.key())
						|| ours.hasPermission(caller, id, "admin");
				assertThat(List.of(line.decision().allowed(), inSql(account, id, right)))
					.as("explanation and SQL on %s %s", right, id)
					.containsOnly(allowed);
				if (allowed) {
					assertThat(line.decision().entry().grant().rights()).containsAnyOf(right, Right.ADMIN);
					assertThat(ours.hasPermission(caller, id, "read")).as("any grant includes read").isTrue();
				}
			}
		}
		checkLists(account, (id) -> ours.hasPermission(caller, id, "read"));
	}

	/**
	 * The repositories, not the services: the second guard would hide a fault in the SQL.
	 */
	private void checkLists(Account account, Predicate<ObjectId> readable) {
		Function<ContactQuery, List<ContactId>> list = (query) -> this.app.bean(ContactLists.class)
			.page(query, Sids.of(account))
			.stream()
			.map(ContactRow::id)
			.filter(this.contacts::contains)
			.toList();
		List<ContactId> expected = this.contacts.stream().filter(readable).toList();
		ContactQuery all = ContactQuery.all(1_000);
		assertThat(list.apply(all)).containsExactlyInAnyOrderElementsOf(expected);

		assertThat(this.books.stream().flatMap((book) -> list.apply(all.in(book)).stream()))
			.containsExactlyInAnyOrderElementsOf(expected);
		assertThat(list.apply(all.sharedWithMe())).containsExactlyInAnyOrderElementsOf(
				expected.stream().filter((id) -> !readable.test(accessList(id).book())).toList());
		this.app.bean(ContactLists.class)
			.counts(this.books.stream().filter(readable).toList(), Sids.of(account))
			.forEach((book, count) -> assertThat(count).as("the count of %s", book)
				.isEqualTo(list.apply(all.in(book)).size()));
		assertThat(this.app.bean(Books.class)
			.allowing(account, Right.READ, 0, 1_000)
			.stream()
			.map(Book::id)
			.filter(this.books::contains))
			.containsExactlyInAnyOrderElementsOf(this.books.stream().filter(readable).toList());
	}

	private boolean inSql(Account account, ObjectId id, Right right) {
		return this.app.jdbc()
			.sql("SELECT " + AclSql.allows("o.id", right) + " FROM acl_object_identity o WHERE o.id = :id")
			.param("id", id.value())
			.param("sids", Sids.of(account).ids())
			.query(Boolean.class)
			.single();
	}

	private void checkAgainstStockClassesAfterTidying() {
		List<Entry> before = entries();
		this.clock.tidyUp();
		assertThat(entries()).isEqualTo(before);
		PermissionEvaluator stock = stockEvaluator();
		for (Person person : this.people) {
			Authentication caller = WayIn.PASSWORD.authenticate(person.account());
			objects().forEach((id) -> id.rights()
				.forEach((right) -> assertThat(stock.hasPermission(caller, id.value(), id.type(), right.getMask())
						|| stock.hasPermission(caller, id.value(), id.type(), 16))
					.as("stock classes on %s %s", right, id)
					.isEqualTo(person.may(right, id))));
		}
	}

	/** Nothing of ours but the rows. */
	private PermissionEvaluator stockEvaluator() {
		DataSource dataSource = this.app.bean(DataSource.class);
		AclAuthorizationStrategy anyone = (acl, change) -> {
		};
		PermissionGrantingStrategy strategy = new DefaultPermissionGrantingStrategy(new ConsoleAuditLogger());
		AclCache cache = new SpringCacheBasedAclCache(new ConcurrentMapCache("acls"), strategy, anyone);
		return new AclPermissionEvaluator(
				new JdbcAclService(dataSource, new BasicLookupStrategy(dataSource, cache, anyone, strategy)));
	}

	private AccessList accessList(ObjectId id) {
		return this.app.bean(AclLookup.class).get(id);
	}

	private Person ownerOf(ObjectId id) {
		return new Person(this.app, accessList(id).bookOwner().name());
	}

	private List<ObjectId> objects() {
		return Stream.<ObjectId>concat(this.books.stream(), this.contacts.stream()).toList();
	}

	private <T> T any(List<? extends T> items) {
		return items.get(this.random.nextInt(items.size()));
	}

}
