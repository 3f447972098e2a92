package app.contacts.carddav;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;

import app.contacts.access.BookId;
import app.contacts.access.ContactId;
import app.contacts.access.Grant;
import app.contacts.access.ObjectId;
import app.contacts.access.Recipient;
import app.contacts.access.Right;
import app.contacts.account.GroupService;
import app.contacts.card.Card;
import app.contacts.contact.ContactRow;
import app.contacts.contact.ContactService;
import app.contacts.contact.Contacts;
import app.contacts.history.TrashService;
import app.contacts.sharing.SharingService;
import app.contacts.support.Problem;
import app.contacts.testing.Person;
import app.contacts.testing.TestApp;

import static org.assertj.core.api.Assertions.assertThat;

/** Three people, two groups and three books, to which anything can happen. */
final class RandomWorld {

	private static final List<Grant> GRANTS = List.of(Grant.VIEWER, Grant.VIEWER, Grant.EDITOR, Grant.MANAGER);

	final List<Person> people;

	final List<BookId> books;

	private final TestApp app;

	private final Random random;

	private final Person owner;

	private final List<Recipient> groups;

	private final List<Recipient> recipients = new ArrayList<>(List.of(Recipient.EVERYONE));

	private final Set<BookId> trashed = new HashSet<>();

	private int names;

	RandomWorld(TestApp app, Random random) {
		this.app = app;
		this.random = random;
		this.owner = app.user("owner");
		this.people = List.of(this.owner, app.user("bob"), app.user("cy"));
		this.books = Stream.of("A", "B", "C").map(this.owner::newBook).toList();
		this.groups = List.of(app.group(this.people.get(1)), app.group(this.people.get(2)));
		this.recipients.addAll(this.groups);
		this.people.stream().skip(1).map(Person::recipient).forEach(this.recipients::add);
		this.owner.share(this.books.get(0), this.groups.get(0), Grant.EDITOR);
		IntStream.range(0, 9).forEach((i) -> this.owner.add(this.books.get(i % 3), newName(), "UID:" + anyUid()));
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

	/** Edits, deletes or adds a card, whether or not the user may. */
	void writeFrom(Device device, Consumer<String> created) {
		int kind = device.cards.isEmpty() ? 0 : this.random.nextInt(3);
		if (kind == 0) {
			String name = anyUid() + ".vcf";
			int status = device.send("PUT", name, Device.vcard(anyUid(), newName()), "If-None-Match", "*").status();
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
		Card edited = Card.parse(Device.vcard(held.card().uid(), newName()));
		// The device believes in its edit until it is told otherwise.
		device.cards.compute(href, (key, old) -> (kind == 1) ? new Device.Held(held.etag(), edited) : null);
		assertThat(device.client.with("If-Match", held.etag())
			.send((kind == 1) ? "PUT" : "DELETE", href, edited.text())
			.status()).isIn(204, 403);
	}

	boolean sees(Person person, BookId book) {
		return !this.trashed.contains(book) && person.may(Right.READ, book);
	}

	/** The names in the person's view of a book, or of "Shared with me". */
	List<String> readable(Person person, @Nullable BookId book) {
		Set<BookId> wanted = (book != null) ? Set.of(book)
				: this.books.stream().filter((id) -> !person.may(Right.READ, id)).collect(Collectors.toSet());
		return this.app.bean(Contacts.class)
			.findAll(contacts())
			.stream()
			.filter((row) -> wanted.contains(row.book()) && person.may(Right.READ, row.id()))
			.map(ContactRow::name)
			.sorted()
			.toList();
	}

	/** What is shared with everyone would show up in other tests. */
	void retire() {
		Stream.<ObjectId>concat(this.books.stream(), contacts().stream())
			.forEach((id) -> this.owner.revoke(id, Recipient.EVERYONE));
	}

	private void attempt() {
		ContactService contacts = this.app.bean(ContactService.class);
		ContactId contact = any(contacts());
		BookId book = any(this.books);
		ObjectId object = (this.random.nextInt(4) == 0) ? book : contact;
		Person other = any(this.people.subList(1, 3));
		switch (this.random.nextInt(16)) {
			case 0, 1 -> this.owner.add(book, newName(), "UID:" + anyUid());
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
			default -> toggleTrash(this.trashed.stream().findFirst().orElse(book));
		}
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

	private List<ContactId> contacts() {
		return this.app.jdbc()
			.sql("SELECT id FROM contact WHERE book_id IN (:books) ORDER BY id")
			.param("books", this.books.stream().map(BookId::value).toList())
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
