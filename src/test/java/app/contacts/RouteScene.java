package app.contacts;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

import app.contacts.access.BookId;
import app.contacts.access.ContactId;
import app.contacts.access.Grant;
import app.contacts.account.OwnAccountService;
import app.contacts.contact.ContactService;
import app.contacts.duplicate.DuplicateService;
import app.contacts.history.TrashService;
import app.contacts.testing.Person;
import app.contacts.testing.TestApp;
import app.contacts.web.AssetLinks;

/**
 * The things that a row of a route table names in braces, each made when first asked for.
 */
final class RouteScene {

	private final Map<String, Object> things = new HashMap<>();

	private final Map<String, Person> people;

	private final Person owner;

	private final TestApp app;

	RouteScene(Map<String, Person> people) {
		this.people = people;
		this.owner = people.get("owner");
		this.app = this.owner.app();
	}

	String fill(String text) {
		return Pattern.compile("\\{(\\w+)}")
			.matcher(text)
			.replaceAll((name) -> get(name.group(1)).toString())
			.replace("\\n", "\n");
	}

	private Object get(String name) {
		if (!this.things.containsKey(name)) {
			this.things.put(name, this.owner.call(() -> make(name)));
		}
		return this.things.get(name);
	}

	private Object make(String name) {
		return switch (name) {
			case "book", "book2" -> sharedBook();
			case "trashedBook" -> trashedBook();
			case "contact" -> contactWithPhotoAndMerge();
			case "contact2" -> this.owner.add((BookId) get("book"), "Second");
			case "trashed" -> trashedContact();
			case "import" -> this.owner.browser()
				.upload(((BookId) get("book")).path() + "/import", "file", "Name\nAda".getBytes(StandardCharsets.UTF_8))
				.location()
				.replace("/imports/", "");
			case "assets" -> this.app.bean(AssetLinks.class).version();
			case "other" -> this.app.user("other").name();
			case "group" -> this.app.group().name();
			case "new" -> TestApp.unique("new");
			case "ownerId" -> this.owner.account().id();
			case "appPassword" ->
				this.app.bean(OwnAccountService.class).createAppPassword(this.owner.account(), "phone", false).id();
			default -> throw new IllegalArgumentException(name);
		};
	}

	private BookId sharedBook() {
		BookId book = this.owner.newBook("Shared");
		Map.of("viewer", Grant.VIEWER, "editor", Grant.EDITOR, "manager", Grant.MANAGER, "blocked", Grant.BLOCK)
			.forEach((who, grant) -> this.owner.share(book, this.people.get(who), grant));
		return book;
	}

	private BookId trashedBook() {
		BookId book = sharedBook();
		this.app.bean(TrashService.class).deleteBook(book);
		return book;
	}

	private ContactId contactWithPhotoAndMerge() {
		ContactId contact = this.owner.add((BookId) get("book"), "Ada Brook",
				"PHOTO;ENCODING=b;TYPE=GIF:R0lGODlhAQABAAAAACw=");
		ContactId merged = this.owner.add((BookId) get("book"), "Ada B.");
		DuplicateService duplicates = this.app.bean(DuplicateService.class);
		duplicates.merge(contact, merged, duplicates.preview(contact, merged).token());
		return contact;
	}

	private ContactId trashedContact() {
		ContactId contact = this.owner.add((BookId) get("book"), "Gone");
		this.app.bean(ContactService.class).delete(contact, (version) -> true);
		return contact;
	}

}
