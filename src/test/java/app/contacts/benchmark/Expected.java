package app.contacts.benchmark;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Base64;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import app.contacts.contact.Cursor;
import app.contacts.contact.SortOrder;
import app.contacts.support.SortKeys;

/** The right answers, worked out from the {@link Company} with no database. */
final class Expected {

	private final Company company;

	private final Map<SortOrder, int[]> sorted = new EnumMap<>(SortOrder.class);

	Expected(Company company) {
		this.company = company;
		this.sorted.put(SortOrder.NAME, sortedBy(People.Person::name, (person) -> ""));
		this.sorted.put(SortOrder.FAMILY, sortedBy(People.Person::family, People.Person::given));
		this.sorted.put(SortOrder.ORGANIZATION, sortedBy(People.Person::organization, People.Person::name));
		this.sorted.put(SortOrder.CHANGED,
				IntStream.range(0, company.size()).map((i) -> company.size() - 1 - i).toArray());
	}

	Company company() {
		return this.company;
	}

	/** The numbers of the contacts that the reader finds, by name. */
	IntStream found(Company.Reader reader, String typed) {
		return seen(reader, SortOrder.NAME).filter((contact) -> typed.isEmpty() || person(contact).matches(typed));
	}

	IntStream seen(Company.Reader reader, SortOrder order) {
		return Arrays.stream(this.sorted.get(order)).filter((contact) -> this.company.sees(reader, contact));
	}

	/** Those with a birthday, from today on. */
	IntStream birthdays(Company.Reader reader) {
		String today = LocalDate.now(ZoneId.systemDefault()).toString().substring(5);
		Map<Integer, String> days = new TreeMap<>();
		seen(reader, SortOrder.NAME)
			.forEach((contact) -> days.compute(contact, (key, none) -> person(contact).birthday()));
		return days.keySet()
			.stream()
			.sorted(Comparator.comparing((Integer contact) -> days.get(contact).compareTo(today) < 0)
				.thenComparing(days::get))
			.mapToInt(Integer::intValue);
	}

	Map<String, Long> tags(Company.Reader reader) {
		return seen(reader, SortOrder.NAME).mapToObj(this::person)
			.collect(Collectors.groupingBy(People.Person::tag, Collectors.counting()));
	}

	static List<Long> page(IntStream contacts) {
		return contacts.limit(50).mapToObj((contact) -> Company.contactId(contact).value()).toList();
	}

	People.Person person(int contact) {
		return this.company.people().get(contact);
	}

	/** What a link to the page after this contact would carry. */
	Cursor cursor(int contact) {
		return new Cursor(Base64.getUrlEncoder().withoutPadding().encodeToString(SortKeys.of(person(contact).name())),
				Company.contactId(contact).value());
	}

	private int[] sortedBy(Function<People.Person, String> first, Function<People.Person, String> second) {
		List<byte[]> firsts = this.company.people().all().map(first).map(SortKeys::of).toList();
		List<byte[]> seconds = this.company.people().all().map(second).map(SortKeys::of).toList();
		return IntStream.range(0, this.company.size())
			.boxed()
			.sorted(Comparator.<Integer, byte[]>comparing(firsts::get, Arrays::compareUnsigned)
				.thenComparing(seconds::get, Arrays::compareUnsigned))
			.mapToInt(Integer::intValue)
			.toArray();
	}

}
