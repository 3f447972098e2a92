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
import app.contacts.carddav.sync.Ledger;
import app.contacts.carddav.sync.LedgerRows;
import app.contacts.carddav.sync.LedgerUpdate;
import app.contacts.carddav.sync.OwnState;
import app.contacts.carddav.sync.SyncState;
import app.contacts.carddav.view.CollectionService;
import app.contacts.carddav.view.ServedCard;
import app.contacts.carddav.view.ServedCardRows;
import app.contacts.contact.Contact;
import app.contacts.contact.ContactService;

/**
 * Copies and moves a card into the collection {@code state}. {@link ContactService}
 * decides who may, and a refusal at any step rolls the earlier ones back.
 */
@Service
@Transactional
public class RelocationService {

	private final ContactService contacts;

	private final CollectionService collections;

	private final Ledger ledger;

	private final ServedCardRows members;

	private final LedgerRows rows;

	private final Permissions permissions;

	RelocationService(ContactService contacts, CollectionService collections, Ledger ledger, ServedCardRows members,
			LedgerRows rows, Permissions permissions) {
		this.contacts = contacts;
		this.collections = collections;
		this.ledger = ledger;
		this.members = members;
		this.rows = rows;
		this.permissions = permissions;
	}

	/** Returns false if the copy has replaced a card. */
	@OwnState
	public boolean copy(SyncState state, Request request) {
		ServedCard source = request.source();
		this.permissions.require(source.id(), Right.READ);
		return this.ledger.write(state, (update) -> {
			BookId book = bookToAddTo(state);
			if (!request.conditions().onVersionOf(source).test(source.version())) {
				throw EtagConditions.failed();
			}
			Card card = Card.parse(source.stored());
			boolean free = clear(update, request, card.uid());
			add(update, this.contacts.create(book, card), request.name());
			return free;
		});
	}

	/**
	 * The contact stays the same one, with its history and its own shares.
	 * @param renames whether it is in that collection already; a file name is one user's
	 * alone
	 */
	@OwnState
	public boolean move(SyncState state, Request request, boolean renames) {
		ServedCard source = request.source();
		return this.ledger.write(state, (update) -> {
			Contact contact = this.contacts.update(source.id(), request.conditions().onVersionOf(source),
					(card) -> card);
			if (renames) {
				this.rows.removeDeleted(update, source.id().value());
			}
			else {
				this.contacts.move(source.id(), bookToAddTo(state));
			}
			boolean free = clear(update, request, contact.card().uid());
			add(update, contact, request.name());
			return free;
		});
	}

	private BookId bookToAddTo(SyncState state) {
		BookId book = this.collections.bookForNewCards(state.collection())
			.orElseThrow(() -> new AccessDeniedException("A contact needs an address book"));
		this.permissions.require(book, Right.CREATE);
		return book;
	}

	/** Sends a card that is overwritten to the trash. Returns true if there was none. */
	private boolean clear(LedgerUpdate update, Request request, String uid) {
		Optional<ServedCard> existing = this.members.named(update.state(), request.name());
		if (existing.isPresent() && !request.overwrites()) {
			throw EtagConditions.failed();
		}
		Optional<String> sameUid = this.members.nameWithUid(update.state(), uid);
		if (!sameUid.equals(existing.map(ServedCard::name))) {
			throw new UploadService.UidConflict(sameUid.orElse(request.name()));
		}
		existing.ifPresent((card) -> {
			this.contacts.delete(card.id(), (version) -> true);
			this.rows.removeDeleted(update, card.id().value());
		});
		return existing.isEmpty();
	}

	private void add(LedgerUpdate update, Contact contact, String name) {
		this.rows.add(update, List.of(UploadService.due(contact)), (uid) -> name);
		if (this.members.named(update.state(), name).isEmpty()) {
			// A group has that name, so the ledger has made one up.
			throw new UploadService.UidConflict(name);
		}
	}

	/**
	 * A card to copy or move.
	 *
	 * @param conditions on the source
	 * @param name the file name that it is to have
	 */
	public record Request(ServedCard source, EtagConditions conditions, String name, boolean overwrites) {
	}

}
