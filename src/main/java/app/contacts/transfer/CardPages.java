package app.contacts.transfer;

import java.util.ArrayList;
import java.util.List;

import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

import app.contacts.access.ContactId;
import app.contacts.access.Guarded;
import app.contacts.access.OnlyReadable;
import app.contacts.contact.ContactRow;
import app.contacts.contact.Contacts;

/** Loads cards for an export, in a short transaction for each page. */
@Service
@Transactional
public class CardPages {

	private final Contacts contacts;

	CardPages(Contacts contacts) {
		this.contacts = contacts;
	}

	@OnlyReadable
	public List<Loaded> load(List<ContactRow> rows) {
		List<Loaded> cards = new ArrayList<>();
		this.contacts.forEachCard(rows, (row, text) -> cards.add(new Loaded(row.id(), text)));
		return cards;
	}

	/** A contact's stored vCard. */
	public record Loaded(ContactId id, String text) implements Guarded {
	}

}
