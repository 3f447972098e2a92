package app.contacts.carddav.upload;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

import app.contacts.access.BookId;
import app.contacts.access.ContactId;
import app.contacts.access.Permissions;
import app.contacts.access.Right;
import app.contacts.card.Card;
import app.contacts.card.GroupCard;
import app.contacts.carddav.client.Upload;
import app.contacts.carddav.sync.Differences;
import app.contacts.carddav.sync.Ledger;
import app.contacts.carddav.sync.LedgerRows;
import app.contacts.carddav.sync.LedgerUpdate;
import app.contacts.carddav.sync.OwnState;
import app.contacts.carddav.sync.SyncState;
import app.contacts.carddav.sync.TagGroup;
import app.contacts.carddav.view.CollectionService;
import app.contacts.carddav.view.ServedCard;
import app.contacts.carddav.view.ServedCardRows;
import app.contacts.contact.Contact;
import app.contacts.contact.ContactRow;
import app.contacts.contact.ContactService;
import app.contacts.contact.StoredCard;
import app.contacts.history.HistoryService;
import app.contacts.support.Problem;

/** A device's writes. {@link ContactService} decides who may make them. */
@Service
@Transactional
public class UploadService {

	/** How far back the version of a stale upload is looked for. */
	private static final int EARLIER_VERSIONS = 20;

	private final ContactService contacts;

	private final CollectionService collections;

	private final Ledger ledger;

	private final ServedCardRows members;

	private final LedgerRows records;

	private final GroupUploads groups;

	private final HistoryService history;

	private final Permissions permissions;

	UploadService(ContactService contacts, CollectionService collections, Ledger ledger, ServedCardRows members,
			LedgerRows records, GroupUploads groups, HistoryService history, Permissions permissions) {
		this.contacts = contacts;
		this.collections = collections;
		this.ledger = ledger;
		this.members = members;
		this.records = records;
		this.groups = groups;
		this.history = history;
		this.permissions = permissions;
	}

	/** Only the caller's own members count, so a hidden contact is never in the way. */
	@OwnState
	public Stored put(SyncState state, String name, Upload upload, EtagConditions conditions) {
		Card card = upload.card();
		Optional<GroupCard> uploaded = GroupCard.in(card);
		return this.ledger.write(state.withGroups(state.groups() || uploaded.isPresent()), (update) -> {
			Optional<ServedCard> existing = this.members.named(state, name);
			if (existing.isPresent()) {
				replace(update, existing.get(), upload, conditions, state.groups());
			}
			else {
				Optional<TagGroup> group = this.groups.named(state, name);
				if (group.isPresent()) {
					this.groups.replace(update, group.get(), card, conditions);
					return new Stored(null, false);
				}
				requireFree(state, name, uploaded.isPresent(), conditions);
				if (uploaded.isPresent()) {
					requireUnusedUid(state, card);
					this.groups.create(update, name, card.uid(), uploaded.get());
					return new Stored(null, true);
				}
				create(update, name, card);
			}
			return new Stored(this.members.named(state, name).orElseThrow(Problem::notFound), existing.isEmpty());
		});
	}

	@OwnState
	public void delete(SyncState state, String name, EtagConditions conditions) {
		this.ledger.write(state, (update) -> {
			this.members.named(state, name).ifPresentOrElse((member) -> {
				this.contacts.delete(member.id(),
						conditions.onVersionOf(state.groups() ? ignoringTags(member) : member));
				this.records.removeDeleted(update, member.id().value());
			}, () -> this.groups.delete(update, this.groups.named(state, name).orElseThrow(Problem::notFound),
					conditions));
			return name;
		});
	}

	/**
	 * Thunderbird sends an edit without If-Match, so only the name tells it from a new
	 * card.
	 */
	private void requireFree(SyncState state, String name, boolean forGroup, EtagConditions conditions) {
		conditions.requireNoneExpected();
		if ((forGroup || !conditions.noneMatch().contains("*")) && this.records.isLost(state, name, forGroup)) {
			throw new LostName();
		}
	}

	private void requireUnusedUid(SyncState state, Card card) {
		this.members.nameWithUid(state, card.uid()).ifPresent((other) -> {
			throw new UidConflict(other);
		});
	}

	private void create(LedgerUpdate update, String name, Card card) {
		BookId book = this.collections.bookForNewCards(update.state().collection())
			.orElseThrow(() -> new AccessDeniedException("A new contact needs an address book"));
		this.permissions.require(book, Right.CREATE);
		requireUnusedUid(update.state(), card);
		this.records.add(update,
				List.of(due(this.contacts.create(book, this.groups.withAwaitedTags(update.state(), card)))),
				(uid) -> name);
	}

	/**
	 * A device with group cards leaves CATEGORIES out, or sends them as it once got them.
	 */
	private void replace(LedgerUpdate update, ServedCard member, Upload upload, EtagConditions conditions,
			boolean groupCards) {
		Card card = upload.card();
		boolean keepTags = groupCards && (card.fields().tags().isEmpty() || !conditions.matches(member));
		Contact contact = this.contacts.update(member.id(),
				conditions.onVersionOf(groupCards ? ignoringTags(member) : member), (current) -> {
					if (!card.uid().isEmpty() && !StoredCard.uidKey(card.uid()).equals(member.uid())) {
						throw new UidConflict(member.name());
					}
					if (GroupCard.in(card).isPresent() && GroupCard.in(current).isEmpty()) {
						throw new UidConflict(member.name());
					}
					Card edited = upload.appliedTo(current, () -> earlier(member.id())).withUid(current.uid());
					return keepTags ? edited.withTags(current.fields().tags()) : edited;
				});
		if (contact.row().version() != member.version()) {
			this.records.update(update, List.of(due(contact)));
		}
	}

	private Stream<Card> earlier(ContactId id) {
		return this.history.list(id, Integer.MAX_VALUE, EARLIER_VERSIONS)
			.stream()
			.map((version) -> this.history.get(id, version.number()).card());
	}

	/** Uploading a group changes its members' cards, which the device cannot know. */
	private ServedCard ignoringTags(ServedCard member) {
		return member.withSameSince(this.members.retaggedSince(member.id()));
	}

	static Differences.Due due(Contact contact) {
		ContactRow row = contact.row();
		return new Differences.Due(row.id(), row.uid(), row.version(), row.cardSize(), true);
	}

	/**
	 * A group has no {@code member} here: its card is written anew when it is fetched.
	 */
	public record Stored(@Nullable ServedCard member, boolean created) {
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

	/** The upload is an edit of a card that has left the collection. */
	public static final class LostName extends Problem {

		LostName() {
			super(HttpStatus.CONFLICT, "This card was deleted or moved, or is no longer shared with you. Sync first.");
		}

	}

}
