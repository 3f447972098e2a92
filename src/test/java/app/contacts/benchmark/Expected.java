package app.contacts.benchmark;

import java.util.Arrays;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

import app.contacts.contact.Cursor;
import app.contacts.support.SortKeys;

/** The right answers, worked out from the {@link Company} with no database. */
final class Expected {

	private final Company company;

	private final int[] byName;

	Expected(Company company) {
		this.company = company;
		List<byte[]> keys = company.people().all().map((person) -> SortKeys.of(person.name())).toList();
		this.byName = IntStream.range(0, company.size())
			.boxed()
			.sorted(Comparator.comparing(keys::get, Arrays::compareUnsigned))
			.mapToInt(Integer::intValue)
			.toArray();
	}

	/** The numbers of the contacts that the reader finds, by name. */
	IntStream found(Company.Reader reader, String typed) {
		return Arrays.stream(this.byName)
			.filter((contact) -> this.company.sees(reader, contact))
			.filter((contact) -> typed.isEmpty() || this.company.people().get(contact).matches(typed));
	}

	static List<Long> page(IntStream contacts) {
		return contacts.limit(50).mapToObj((contact) -> Company.contactId(contact).value()).toList();
	}

	String name(int contact) {
		return this.company.people().get(contact).name();
	}

	/** What a link to the page after this contact would carry. */
	Cursor cursor(int contact) {
		return new Cursor(Base64.getUrlEncoder().withoutPadding().encodeToString(SortKeys.of(name(contact))),
				Company.contactId(contact).value());
	}

}
