package app.contacts.carddav.upload;

import java.util.List;
import java.util.Optional;

import org.springframework.security.access.AccessDeniedException;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

import app.contacts.access.BookId;
import app.contacts.access.Permissions;
import app.contacts.access.Right;
import app.contacts.card.Card;
import app.contacts.carddav.client.Upload;
import app.contacts.carddav.sync.Differences;
import app.contacts.carddav.sync.Ledger;
import app.contacts.carddav.sync.LedgerRows;
import app.contacts.carddav.sync.LedgerUpdate;
import app.contacts.carddav.sync.OwnState;
import app.contacts.carddav.sync.SyncState;
import app.contacts.carddav.view.ServedCard;
import app.contacts.carddav.view.ServedCardRows;
import app.contacts.contact.Contact;
import app.contacts.contact.ContactRow;
import app.contacts.contact.ContactService;
import app.contacts.contact.StoredCard;
import app.contacts.support.Problem;

/** A device's writes. {@link ContactService} decides who may make them. */
@Service
@Transactional
public class UploadService {

	private final ContactService contacts;

	private final Ledger ledger;

	private final ServedCardRows members;

	private final LedgerRows records;

	private final Permissions permissions;

	UploadService(ContactService contacts, Ledger ledger, ServedCardRows members, LedgerRows records,
			Permissions permissions) {
		this.contacts = contacts;
		this.ledger = ledger;
		this.members = members;
		this.records = records;
		this.permissions = permissions;
	}

	/** Only the caller's own members count, so a hidden contact is never in the way. */
	@OwnState
	public Stored put(SyncState state, String name, Upload upload, EtagConditions conditions) {
		return this.ledger.write(state, (step) -> {
			Optional<ServedCard> existing = this.members.named(state, name);
			if (existing.isPresent()) {
				replace(step, existing.get(), upload, conditions);
			}
			else {
				create(step, name, upload.card(), conditions);
			}
			return new Stored(this.members.named(state, name).orElseThrow(Problem::notFound), existing.isEmpty());
		});
	}

	@OwnState
	public void delete(SyncState state, String name, EtagConditions conditions) {
		this.ledger.write(state, (step) -> {
			ServedCard member = this.members.named(state, name).orElseThrow(Problem::notFound);
			this.contacts.delete(member.id(), conditions.onVersionOf(member));
			this.records.remove(step, List.of(member.id().value()));
			return member;
		});
	}

	private void create(LedgerUpdate step, String name, Card card, EtagConditions conditions) {
		BookId book = step.state().book();
		conditions.requireNoneExpected();
		if (book == null) {
			throw new AccessDeniedException("A new contact needs an address book");
		}
		this.permissions.require(book, Right.CREATE);
		this.members.withUid(step.state(), card.uid()).ifPresent((other) -> {
			throw new UidConflict(other.name());
		});
		this.records.add(step, List.of(due(this.contacts.create(book, card))), (uid) -> name);
	}

	private void replace(LedgerUpdate step, ServedCard member, Upload upload, EtagConditions conditions) {
		Contact contact = this.contacts.update(member.id(), conditions.onVersionOf(member), (current) -> {
			if (!upload.uid().isEmpty() && !StoredCard.uidKey(upload.uid()).equals(member.uid())) {
				throw new UidConflict(member.name());
			}
			return upload.appliedTo(current).withUid(current.uid());
		});
		if (contact.row().version() != member.version()) {
			this.records.update(step, List.of(due(contact)));
		}
	}

	private static Differences.Due due(Contact contact) {
		ContactRow row = contact.row();
		return new Differences.Due(row.id(), row.uid(), row.version(), row.cardSize(), true);
	}

	public record Stored(ServedCard member, boolean created) {
	}

	/** The upload's UID is another member's, or is not that of the card it replaces. */
	public static final class UidConflict extends RuntimeException {

		private final String name;

		UidConflict(String name) {
			this.name = name;
		}

		public String name() {
			return this.name;
		}

	}

}
