package app.contacts.benchmark;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

import app.contacts.access.BookId;
import app.contacts.access.ContactId;
import app.contacts.access.Grant;
import app.contacts.account.Group;

/**
 * Who is who, and who may do what. Users, groups, books and contacts are numbered from
 * zero; their ids in the database follow from the numbers.
 */
record Company(int size) {

	static final String PASSWORD = "benchmark password";

	static final int USERS = 1_000;

	static final int GROUPS = 50;

	/** The first groups. Each has a book of the same number, owned by that user. */
	static final int TEAMS = 48;

	/** The book that holds half of the contacts. */
	static final int DIRECTORY = TEAMS;

	private static final int MANAGEMENT = 48;

	private static final int PARTNERS = 49;

	/** All users but the three {@link Reader}s. */
	private static final int STAFF = USERS - 3;

	static String username(int user) {
		return "user" + user;
	}

	static long userSid(int user) {
		return 100 + user;
	}

	static long groupSid(int group) {
		return userSid(USERS) + group;
	}

	static Group group(int group) {
		return new Group(groupSid(group), "group" + group);
	}

	/** Personal books follow the directory, in the order of their users. */
	static BookId bookId(int book) {
		return new BookId(100 + book);
	}

	static ContactId contactId(int contact) {
		return new ContactId(10_000 + contact);
	}

	static List<Integer> groupsOf(int user) {
		if (user < STAFF) {
			return List.of(user % TEAMS, (user + 1) % TEAMS, (user + 2) % TEAMS);
		}
		return List.of((user == Reader.EVERYTHING.user) ? MANAGEMENT : PARTNERS);
	}

	/** By SID. */
	static Map<Long, Grant> entriesOfBook(int book) {
		Map<Long, Grant> entries = new TreeMap<>(Map.of(userSid(book), Grant.MANAGER, groupSid(MANAGEMENT),
				Grant.VIEWER, userSid(500 + book), Grant.BLOCK));
		if (book == DIRECTORY) {
			IntStream.range(0, TEAMS / 2).forEach((team) -> entries.put(groupSid(team), Grant.VIEWER));
		}
		else {
			entries.put(groupSid(book), Grant.EDITOR);
		}
		return entries;
	}

	static boolean isPrivate(int contact) {
		return contact % 50 == 3;
	}

	People people() {
		return new People(this.size, 0);
	}

	int bookOf(int contact) {
		int half = this.size / 2;
		return (contact < half) ? DIRECTORY : (int) ((long) (contact - half) * TEAMS / (this.size - half));
	}

	/** By SID. */
	Map<Long, Grant> entriesOf(int contact) {
		Map<Long, Grant> entries = new TreeMap<>();
		long colleague = userSid(100 + contact % (STAFF - 100));
		if (isPrivate(contact)) {
			entries.put(userSid(bookOf(contact)), Grant.MANAGER);
			entries.put(groupSid(MANAGEMENT), Grant.VIEWER);
		}
		if (contact % 10 == 1) {
			entries.put(colleague, Grant.EDITOR.fittedTo(contactId(contact)));
		}
		if (contact % 100 == 2) {
			entries.put(colleague, Grant.BLOCK);
		}
		for (Reader reader : List.of(Reader.FIVE_PERCENT, Reader.TWENTY)) {
			if (sees(reader, contact)) {
				entries.put(userSid(reader.user), Grant.VIEWER);
			}
		}
		return entries;
	}

	boolean sees(Reader reader, int contact) {
		return switch (reader) {
			case EVERYTHING -> true;
			case FIVE_PERCENT -> contact % 20 == 0;
			case TWENTY -> contact % (this.size / 20) == 0;
		};
	}

	/** The three users whose pages are timed. */
	enum Reader {

		EVERYTHING(STAFF, "everything"), FIVE_PERCENT(STAFF + 1, "5%"), TWENTY(STAFF + 2, "20");

		final int user;

		final String label;

		Reader(int user, String label) {
			this.user = user;
			this.label = label;
		}

	}

}
