package app.contacts.carddav;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import app.contacts.access.BookId;
import app.contacts.access.ContactId;
import app.contacts.access.Grant;
import app.contacts.access.ObjectId;
import app.contacts.access.Recipient;
import app.contacts.access.Right;
import app.contacts.account.GroupService;
import app.contacts.book.BookService;
import app.contacts.card.Card;
import app.contacts.carddav.sync.CollectionId;
import app.contacts.contact.ContactService;
import app.contacts.contact.Contacts;
import app.contacts.history.TrashService;
import app.contacts.sharing.SharingService;
import app.contacts.support.Problem;
import app.contacts.tag.TagService;
import app.contacts.testing.AclClock;
import app.contacts.testing.Person;
import app.contacts.testing.TestApp;

import static org.assertj.core.api.Assertions.assertThat;

/** Three people, two groups and three books, to which anything can happen. */
final class RandomWorld {

	private static final List<String> TAGS = List.of("Red", "Green", "Blue", "Gold", "Grey");

	private static final List<Grant> GRANTS = List.of(Grant.VIEWER, Grant.VIEWER, Grant.EDITOR, Grant.MANAGER);

	final List<Person> people;

	final List<BookId> books;

	private final List<BookId> personal;

	private final TestApp app;

	private final AclClock clock;

	private final Random random;

	private final Person owner;

	private final List<Recipient> groups;

	private final List<Recipient> recipients = new ArrayList<>(List.of(Recipient.EVERYONE));

	private final Set<BookId> trashed = new HashSet<>();

	private int names;

	RandomWorld(TestApp app, Random random, AclClock clock) {
		this.clock = clock;
		this.app = app;
		this.random = random;
		this.owner = app.user("owner");
		this.people = List.of(this.owner, app.user("bob"), app.user("cy"));
		this.personal = this.people.stream()
			.map((person) -> person.call(() -> app.bean(BookService.class).list(Right.ADMIN, 0, 1)).get(0).id())
			.toList();
		this.books = Stream.of("A", "B", "C").map(this.owner::newBook).toList();
		this.groups = List.of(app.group(this.people.get(1)), app.group(this.people.get(2)));
		this.recipients.addAll(this.groups);
		this.people.stream().skip(1).map(Person::recipient).forEach(this.recipients::add);
		this.owner.share(this.books.get(0), this.groups.get(0), Grant.EDITOR);
		IntStream.range(0, 9)
			.forEach((i) -> this.owner.add(this.books.get(i % 3), newName(), "UID:" + anyUid(),
					"CATEGORIES:" + anyTag()));
	}

	<T> T any(List<T> all) {
		return all.get(this.random.nextInt(all.size()));
	}

	/**
	 * Makes one change. One that the product refuses, such as editing in the trash, is
	 * drawn again.
	 */
	void change() {
		while (true) {
			try {
				this.owner.run(this::attempt);
				return;
			}
			catch (Problem refused) {
				assertThat(refused.status().is4xxClientError()).isTrue();
			}
		}
	}

	/** Edits, deletes or adds a card or a group, whether or not the user may. */
	void writeFrom(Device device, Consumer<String> created) {
		int kind = device.cards.isEmpty() ? 0 : this.random.nextInt(3);
		if (kind == 0) {
			String name = anyUid() + ".vcf";
			String card = this.random.nextBoolean() ? Device.vcard(anyUid(), newName()) : anyGroup(device, anyUid());
			int status = device.send("PUT", name, card, "If-None-Match", "*").status();
			assertThat(status).isIn(201, 403, 409, 412);
			if (status == 201) {
				created.accept(device.path + name);
			}
			return;
		}
		String href = any(device.cards.keySet()
			.stream()
			.sorted(Comparator.comparing((key) -> device.cards.get(key).card().displayName()))
			.toList());
		Device.Held held = device.cards.get(href);
		Card edited = Card.parse(Device.isGroup(held.card()) ? anyGroup(device, held.card().uid())
				: Device.vcard(held.card().uid(), newName()));
		// The device believes in its edit until it is told otherwise.
		device.cards.compute(href, (key, old) -> (kind == 1) ? new Device.Held(held.etag(), edited) : null);
		assertThat(device.client.with("If-Match", held.etag())
			.send((kind == 1) ? "PUT" : "DELETE", href, edited.text())
			.status()).isIn(204, 403);
	}

	boolean sees(Person person, BookId book) {
		return !this.trashed.contains(book) && person.may(Right.READ, book);
	}

	/**
	 * The cards in the person's view of a book, of "Shared with me" or of "All contacts".
	 */
	List<Card> readable(Person person, CollectionId collection) {
		Contacts contacts = this.app.bean(Contacts.class);
		Predicate<BookId> wanted = (book) -> collection.equals(CollectionId.ALL)
				|| collection.equals(sees(person, book) ? CollectionId.of(book) : CollectionId.SHARED);
		List<BookId> books = Stream.concat(this.books.stream(), this.personal.stream()).filter(wanted).toList();
		return books.isEmpty() ? List.of()
				: contacts.findAll(contacts(books))
					.stream()
					.filter((row) -> person.may(Right.READ, row.id()))
					.map((row) -> contacts.card(row.id()))
					.toList();
	}

	/** What is shared with everyone would show up in other tests. */
	void retire() {
		Stream.<ObjectId>concat(this.books.stream(), contacts(this.books).stream())
			.forEach((id) -> this.owner.revoke(id, Recipient.EVERYONE));
	}

	private void attempt() {
		ContactService contacts = this.app.bean(ContactService.class);
		ContactId contact = any(contacts(this.books));
		BookId book = any(this.books);
		ObjectId object = (this.random.nextInt(4) == 0) ? book : contact;
		Person other = any(this.people.subList(1, 3));
		switch (this.random.nextInt(21)) {
			case 0, 1 -> this.owner.add(book, newName(), "UID:" + anyUid(), "CATEGORIES:" + anyTag());
			case 2, 3 -> contacts.update(contact, (version) -> true, (card) -> Card
				.parse(Device.vcard((this.random.nextInt(4) == 0) ? anyUid() : card.uid(), newName())));
			case 4 -> contacts.move(contact, book);
			case 5, 6, 7 -> this.owner.share(object, any(this.recipients), any(GRANTS));
			case 8, 9 -> this.owner.revoke(object, any(this.recipients));
			case 10 -> this.owner.share(object, other, Grant.BLOCK);
			case 11 -> this.app.bean(SharingService.class).setInheriting(contact, this.random.nextBoolean(), false);
			case 12 -> this.app.admin()
				.run(() -> this.app.bean(GroupService.class)
					.setMember(any(this.groups).name(), other.name(), this.random.nextBoolean()));
			case 13 -> contacts.delete(contact, (version) -> true);
			case 14 -> this.app.bean(TrashService.class).restore(contact);
			case 15, 16 -> this.app.bean(TagService.class).add(List.of(contact), anyTag());
			case 17, 18 -> this.owner.share(object, any(this.recipients),
					Grant.EDITOR.endingAt(this.clock.inHours(1 + this.random.nextInt(2))));
			case 19 -> passAnHour();
			default -> toggleTrash(this.trashed.stream().findFirst().orElse(book));
		}
	}

	private void passAnHour() {
		this.clock.set(this.clock.inHours(1));
		if (this.random.nextBoolean()) {
			this.clock.tidyUp();
		}
	}

	private String anyGroup(Device device, String uid) {
		return Device.group(uid, anyTag(),
				device.cards.values()
					.stream()
					.map(Device.Held::card)
					.filter((card) -> !Device.isGroup(card))
					.sorted(Comparator.comparing(Card::displayName))
					.filter((card) -> this.random.nextInt(3) == 0)
					.map(Card::uid)
					.toArray(String[]::new));
	}

	private String anyTag() {
		return any(TAGS);
	}

	private void toggleTrash(BookId book) {
		TrashService trash = this.app.bean(TrashService.class);
		if (this.trashed.add(book)) {
			this.owner.run(() -> trash.deleteBook(book));
		}
		else {
			this.trashed.remove(book);
			this.owner.run(() -> trash.restoreBook(book));
		}
	}

	private List<ContactId> contacts(List<BookId> books) {
		return this.app.jdbc()
			.sql("SELECT id FROM contact WHERE book_id IN (:books) ORDER BY id")
			.param("books", books.stream().map(BookId::value).toList())
			.query((row, number) -> new ContactId(row.getLong(1)))
			.list();
	}

	private String anyUid() {
		return "u" + this.random.nextInt(12);
	}

	private String newName() {
		return "Name " + this.names++;
	}

}
