package app.contacts.carddav.view;

import java.util.List;
import java.util.Optional;

import org.jspecify.annotations.Nullable;
import org.springframework.security.access.prepost.PostAuthorize;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

import app.contacts.access.OnlyReadable;
import app.contacts.carddav.sync.Ledger;
import app.contacts.carddav.sync.OwnState;
import app.contacts.carddav.sync.Removal;
import app.contacts.carddav.sync.SyncState;
import app.contacts.carddav.sync.SyncStates;
import app.contacts.carddav.sync.SyncToken;
import app.contacts.support.Problem;

/**
 * Reads a collection in short transactions. Slots only say what to load: a card reaches a
 * device through {@link #load}, {@link #loadGroups} or {@link #find}.
 */
@Service
@Transactional
public class ServedCardService {

	private final ServedCardRows members;

	private final SyncStates states;

	private final Ledger ledger;

	private final ServedGroups groups;

	ServedCardService(ServedCardRows members, SyncStates states, Ledger ledger, ServedGroups groups) {
		this.groups = groups;
		this.members = members;
		this.states = states;
		this.ledger = ledger;
	}

	/** Whose card a file name means is known only after looking. Null if nobody's. */
	@OwnState
	@PostAuthorize("returnObject == null or hasPermission(returnObject, 'read')")
	public @Nullable ServedCard find(SyncState state, String name) {
		return this.members.named(state, name).orElse(null);
	}

	@OnlyReadable
	public List<ServedCard> load(SyncState state, List<CardRef> slots, boolean withCards) {
		return this.members.load(state, slots, withCards);
	}

	/** A group has no access list; those of its members are checked. */
	@OwnState
	public List<ServedCard> loadGroups(SyncState state, List<CardRef> slots, boolean withCards) {
		return slots.stream().flatMap((slot) -> this.groups.load(state, slot, withCards).stream()).toList();
	}

	@OwnState
	public List<CardRef> all(SyncState state) {
		return this.members.changed(state, 0, Long.MAX_VALUE);
	}

	@OwnState
	public List<CardRef> changed(SyncState state, long after, long upTo) {
		return this.members.changed(state, after, upTo);
	}

	@OwnState
	public List<CardRef> named(SyncState state, List<String> names) {
		return this.members.allNamed(state, names);
	}

	@OwnState
	public List<CardRef> containing(SyncState state, List<String> foldedTexts) {
		return this.members.containing(state, foldedTexts);
	}

	/**
	 * Whether the token is of this ledger, and all that came after it is still known. A
	 * device that no longer takes group cards must start afresh to be rid of them.
	 */
	@OwnState
	public boolean accepts(SyncState state, SyncToken token) {
		return (state.groups() || !token.groups()) && token.changesAfter() <= token.removalsAfter()
				&& token.removalsAfter() >= state.horizon()
				&& this.states.stepOf(state, token.mark()).filter((step) -> token.removalsAfter() <= step).isPresent();
	}

	@OwnState
	public Optional<Long> firstBeyond(SyncState state, SyncToken since, int limit) {
		return this.members.firstBeyond(state, since, limit);
	}

	@OwnState
	public List<Removal> removed(SyncState state, long after, long upTo, int limit) {
		List<Removal> removals = this.members.removed(state, after, upTo, limit);
		if (this.states.get(state.id()).horizon() > after) {
			throw Problem.conflict("The sync token expired just now. Sync again.");
		}
		return removals;
	}

	/** Has the next sync report these as changed, under a new ETag. */
	@OwnState
	public void tellAgain(SyncState state, List<CardRef> slots) {
		this.ledger.tellAgain(state, slots.stream().map(CardRef::contact).toList());
	}

	@OwnState
	public void tellRemovalAgain(SyncState state, String name) {
		this.ledger.tellRemovalAgain(state, name);
	}

	@OwnState
	public SyncState tellGroupsAgain(SyncState state) {
		return this.ledger.tellGroupsAgain(state);
	}

}
