package app.contacts.testing;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

import org.springframework.transaction.support.TransactionTemplate;

import app.contacts.access.AclWriter;
import app.contacts.access.BookId;
import app.contacts.access.ContactId;
import app.contacts.card.Card;
import app.contacts.contact.ContactRecords;
import app.contacts.contact.StoredCard;

/** Fills a book faster than one request for each contact could. */
public final class Many {

	private Many() {
	}

	/**
	 * @param lines gives the vCard lines of each, with line breaks between them
	 */
	public static List<ContactId> contacts(Person creator, BookId book, int count, IntFunction<String> lines) {
		TestApp app = creator.app();
		List<StoredCard> cards = IntStream.range(0, count)
			.mapToObj((i) -> StoredCard.of(Card
				.parse("BEGIN:VCARD\r\nVERSION:3.0\r\n" + lines.apply(i).replace("\n", "\r\n") + "\r\nEND:VCARD\r\n")))
			.toList();
		return creator.call(() -> app.bean(TransactionTemplate.class).execute((transaction) -> {
			List<ContactId> ids = app.bean(AclWriter.class).createContacts(book, count);
			app.bean(ContactRecords.class).insert(book, ids, cards);
			return ids;
		}));
	}

}
