package app.contacts.browse;

import java.time.LocalDate;
import java.time.MonthDay;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import app.contacts.access.AccessList;
import app.contacts.access.AclLookup;
import app.contacts.access.BookId;
import app.contacts.access.ContactId;
import app.contacts.access.Exposure;
import app.contacts.access.ObjectId;
import app.contacts.access.Recipient;
import app.contacts.access.Right;
import app.contacts.access.Sids;
import app.contacts.card.Card;
import app.contacts.contact.ContactFinder;
import app.contacts.contact.ContactLists;
import app.contacts.contact.ContactQuery;
import app.contacts.contact.ContactQuery.Only;
import app.contacts.contact.ContactRow;
import app.contacts.contact.ContactService;
import app.contacts.contact.IndexWalk;
import app.contacts.contact.SortOrder;
import app.contacts.contact.mark.MarkService;
import app.contacts.history.TrashService;
import app.contacts.tag.TagCount;
import app.contacts.tag.TagService;
import app.contacts.testing.Person;
import app.contacts.testing.TestApp;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * The lists' part of the property test: random cards and stars, and all that is derived
 * from them, held against what the evaluator lets each user read. It asks the
 * repositories where there is a second guard, which would hide a fault in the SQL.
 */
public final class RandomLists {

	private static final LocalDate TODAY = LocalDate.of(2027, 6, 15);

	private final Map<ContactId, Model> models = new LinkedHashMap<>();

	private final Set<Map.Entry<String, ContactId>> stars = new HashSet<>();

	private final Set<ContactId> trashed = new HashSet<>();

	/** In every name and tag, to tell them from those of other tests. */
	private final String word = TestApp.unique("word");

	private final TestApp app;

	private final Random random;

	private final Function<ObjectId, Person> owners;

	public RandomLists(TestApp app, Random random, Function<ObjectId, Person> owners) {
		this.app = app;
		this.random = random;
		this.owners = owners;
	}

	/** Gives the contact a new card, and the person a star more or less. */
	public void rewrite(ContactId id, Person person) {
		// Tag 0 has two spellings, and each contact one tag of its own.
		Model model = new Model(letter(), letter(), this.random.nextBoolean() ? letter() : "",
				List.of(List.of("A", "a", "b").get(this.random.nextInt(3)) + this.word, "own" + id + this.word),
				MonthDay.of(1 + this.random.nextInt(12), 14 + this.random.nextInt(3)));
		this.owners.apply(id)
			.run(() -> this.app.bean(ContactService.class)
				.update(id, (version) -> true, (card) -> model.card(this.word)));
		if (!model.equals(this.models.get(id))) {
			this.models.remove(id);
			this.models.put(id, model);
		}
		if (person.may(Right.READ, id)) {
			boolean starred = this.stars.add(Map.entry(person.name(), id))
					|| !this.stars.remove(Map.entry(person.name(), id));
			person.run(() -> this.app.bean(MarkService.class).setFavourite(id, starred));
		}
	}

	/** Checks everyone while two contacts, and sometimes a book, are in the trash. */
	public void check(List<Person> people, List<BookId> books) {
		TrashService trash = this.app.bean(TrashService.class);
		List<ContactId> all = new ArrayList<>(this.models.keySet());
		Collections.shuffle(all, this.random);
		List<ContactId> deleted = all.subList(0, 2);
		deleted.forEach((id) -> this.owners.apply(id)
			.run(() -> this.app.bean(ContactService.class).delete(id, (version) -> true)));
		List<BookId> gone = books.stream().filter((book) -> this.random.nextInt(6) == 0).toList();
		gone.forEach((book) -> this.owners.apply(book).run(() -> trash.deleteBook(book)));
		all.stream().filter((id) -> deleted.contains(id) || gone.contains(acl(id).book())).forEach(this.trashed::add);

		Person walker = people.get(this.random.nextInt(people.size()));
		for (Person person : people) {
			List<ContactId> readable = this.models.keySet()
				.stream()
				.filter((id) -> !this.trashed.contains(id) && person.may(Right.READ, id))
				.toList();
			List<BookId> open = books.stream()
				.filter((book) -> !gone.contains(book) && person.may(Right.READ, book))
				.toList();
			checkLists(person, readable, open, person.equals(walker));
			checkTags(person, readable, null);
			open.forEach((book) -> checkTags(person,
					readable.stream().filter((id) -> acl(id).book().equals(book)).toList(), book));
			checkDates(person, readable);
			String suggested = person.browser().get("/contacts/suggestions?q=" + this.word).expect(200).body();
			assertThat(this.models.keySet().stream().filter((id) -> suggested.contains(id.path() + "\"")))
				.containsExactlyInAnyOrderElementsOf(readable.stream().sorted(order(SortOrder.NAME)).limit(8).toList());
		}

		gone.forEach((book) -> this.owners.apply(book).run(() -> trash.restoreBook(book)));
		deleted.forEach((id) -> this.owners.apply(id).run(() -> trash.restore(id)));
		this.trashed.clear();
	}

	private void checkLists(Person person, List<ContactId> readable, List<BookId> open, boolean alsoByWalking) {
		ContactQuery all = ContactQuery.all(10_000);
		Map<ContactQuery, Predicate<ContactId>> lists = new LinkedHashMap<>();
		lists.put(all, (id) -> true);
		lists.put(all.matching(this.word), (id) -> true);
		lists.put(all.sharedWithMe(), (id) -> !open.contains(acl(id).book()));
		open.forEach((book) -> lists.put(all.in(book), (id) -> acl(id).book().equals(book)));
		lists.put(all.tagged("A" + this.word),
				(id) -> this.models.get(id).tags().get(0).equalsIgnoreCase("a" + this.word));
		lists.put(all.only(Only.FAVOURITES), (id) -> this.stars.contains(Map.entry(person.name(), id)));
		lists.put(all.only(Only.PRIVATE), (id) -> acl(id).isPrivate());
		Recipient me = person.recipient();
		lists.put(all.only(Only.SHARED_BY_ME),
				(id) -> Exposure.of(acl(id)).sharedWith().stream().anyMatch((other) -> !other.equals(me))
						&& person.may(Right.ADMIN, id));
		Sids sids = Sids.of(person.account());
		lists.forEach((query, belongs) -> {
			List<ContactId> wanted = readable.stream().filter(belongs).toList();
			SortOrder walked = SortOrder.values()[this.random.nextInt(SortOrder.values().length)];
			for (SortOrder order : SortOrder.values()) {
				List<ContactId> expected = wanted.stream().sorted(order(order)).toList();
				assertThat(ours(this.app.bean(ContactLists.class)
					.page(query.sortedBy(order), sids)
					.stream()
					.map(ContactRow::id))).as("%s by %s", query, order).isEqualTo(expected);
				if (alsoByWalking && order == walked) {
					assertThat(ours(IndexWalk.of(this.app, query.sortedBy(order), sids).stream()))
						.as("walking %s by %s", query, order)
						.isEqualTo(expected);
				}
			}
			assertThat(ours(this.app.bean(ContactLists.class).ids(query, sids).stream()))
				.containsExactlyInAnyOrderElementsOf(wanted);
		});
	}

	private void checkTags(Person person, List<ContactId> readable, BookId book) {
		Map<String, List<String>> spellings = readable.stream()
			.flatMap((id) -> this.models.get(id).tags().stream())
			.sorted()
			.collect(Collectors.groupingBy((tag) -> tag.toLowerCase(Locale.ROOT)));
		TagService tags = this.app.bean(TagService.class);
		assertThat(person.call(() -> tags.all(book))).filteredOn((tag) -> tag.name().endsWith(this.word))
			.containsExactlyInAnyOrderElementsOf(
					spellings.values().stream().map((same) -> new TagCount(same.get(0), same.size())).toList());
		assertThat(person.call(() -> tags.glance(book, "")).contacts()).isEqualTo(
				person.call(() -> this.app.bean(ContactFinder.class).list(ContactQuery.all(10_000).in(book))).size());
	}

	private void checkDates(Person person, List<ContactId> readable) {
		List<ContactId> expected = readable.stream()
			.sorted(Comparator
				.comparing((ContactId id) -> this.models.get(id).birthday().isBefore(MonthDay.from(TODAY)))
				.thenComparing((id) -> this.models.get(id).birthday())
				.thenComparing(ContactId::value))
			.toList();
		Sids sids = Sids.of(person.account());
		Long[] books = this.app.bean(ContactLists.class).readableBooks(sids);
		UpcomingDates dates = this.app.bean(UpcomingDates.class);
		assertThat(ours(dates.page(TODAY, null, 10_000, sids).stream().map(Upcoming::id))).isEqualTo(expected);
		assertThat(ours(dates.page(TODAY, null, 10_000, sids, books, Optional.empty()).stream().map(Upcoming::id)))
			.as("walking")
			.isEqualTo(expected);
	}

	private Comparator<ContactId> order(SortOrder order) {
		List<ContactId> oldestFirst = List.copyOf(this.models.keySet());
		Function<Model, String> key = (model) -> switch (order) {
			case NAME, CHANGED -> model.given() + model.family();
			case FAMILY -> model.family() + model.given();
			case ORGANIZATION ->
				(model.organization().isEmpty() ? "Z" : model.organization()) + model.given() + model.family();
		};
		return order.isAlphabetical()
				? Comparator.comparing((ContactId id) -> key.apply(this.models.get(id))).thenComparing(ContactId::value)
				: Comparator.<ContactId>comparingInt(oldestFirst::indexOf).reversed();
	}

	private List<ContactId> ours(Stream<ContactId> ids) {
		return ids.filter(this.models::containsKey).toList();
	}

	private AccessList acl(ContactId id) {
		return this.app.bean(AclLookup.class).get(id);
	}

	private String letter() {
		return Character.toString('A' + this.random.nextInt(3));
	}

	private record Model(String given, String family, String organization, List<String> tags, MonthDay birthday) {

		Card card(String word) {
			return Card.parse(String.join("\r\n", "BEGIN:VCARD", "VERSION:3.0",
					"FN:" + this.given + " " + this.family + " " + word, "N:" + this.family + ";" + this.given + ";;;",
					"ORG:" + this.organization, "CATEGORIES:" + String.join(",", this.tags),
					"BDAY:" + this.birthday.atYear(1990), "END:VCARD", ""));
		}

	}

}
