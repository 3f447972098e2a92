package app.contacts.carddav.sync;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

import org.springframework.stereotype.Component;

import app.contacts.access.Permissions;
import app.contacts.access.Right;
import app.contacts.account.Account;
import app.contacts.support.Batches;
import app.contacts.support.Secrets;

/**
 * Keeps what a user has been told equal to what they can read. It compares states, so the
 * cause of a change does not matter; {@link Baselines} only says where to look. The
 * baseline is read before the comparison: what commits later is found the next time.
 */
@Component
public class Ledger {

	static final int BATCH = 500;

	private static final Pattern FIT_FOR_A_NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9_.@-]{0,199}");

	private final SyncStates states;

	private final Baselines baselines;

	private final Differences differences;

	private final LedgerRows rows;

	private final GroupLedger groups;

	private final Permissions permissions;

	Ledger(SyncStates states, Baselines baselines, Differences differences, LedgerRows rows, GroupLedger groups,
			Permissions permissions) {
		this.states = states;
		this.baselines = baselines;
		this.differences = differences;
		this.rows = rows;
		this.groups = groups;
		this.permissions = permissions;
	}

	public SyncState current(CollectionId collection, boolean withGroups) {
		SyncState state = this.states.findOrCreate(Account.current().id(), collection);
		Baseline now = this.baselines.now(collection, this.baselines.isOutOfReach(collection));
		if ((state.groups() || !withGroups) && this.baselines.isCurrent(state, now)) {
			return state.withGroups(withGroups);
		}
		LedgerUpdate update = lock(state, withGroups);
		return save(update, catchUp(update)).withGroups(withGroups);
	}

	/**
	 * Runs a device's write, which records its own change, on a ledger that is up to
	 * date.
	 */
	public <T> T write(SyncState state, Function<LedgerUpdate, T> write) {
		LedgerUpdate update = lock(state, state.groups());
		String baseline = catchUp(update);
		T result = write.apply(update);
		// A device that shows groups expects the one that it has emptied to stay.
		this.groups.follow(update, state.groups());
		save(update, baseline);
		return result;
	}

	/** After a write that changed these contacts and did not record it. */
	public void compare(LedgerUpdate update, Collection<Long> contacts) {
		List<Long> ids = contacts.stream().sorted().toList();
		Batches.of(ids, BATCH)
			.forEach((some) -> this.rows.remove(update, this.differences.goneAmong(update.state(), some)));
		tell(update, ids);
	}

	public void tellAgain(SyncState state, List<Long> members) {
		amend(state, (update) -> this.rows.tellAgain(update, members));
	}

	public void tellRemovalAgain(SyncState state, String name) {
		amend(state, (update) -> this.rows.tellRemovalAgain(update, name));
	}

	public SyncState tellGroupsAgain(SyncState state) {
		return amend(state, (update) -> this.rows.tellAgain(update, this.rows.groups(update.state())));
	}

	public void addEmptyGroup(long collection, String title) {
		amend(this.states.get(collection), (update) -> this.groups.addUnlessKnown(update, title));
	}

	private SyncState amend(SyncState state, Consumer<LedgerUpdate> change) {
		LedgerUpdate update = lock(state, false);
		change.accept(update);
		return save(update, update.state().baseline()).withGroups(state.groups());
	}

	private LedgerUpdate lock(SyncState state, boolean withGroups) {
		SyncState locked = this.states.lock(state.id());
		LedgerUpdate update = new LedgerUpdate(locked.withGroups(locked.groups() || withGroups));
		if (withGroups && !locked.groups()) {
			update.changed.addAll(this.rows.contacts(locked));
		}
		return update;
	}

	private SyncState save(LedgerUpdate update, String baseline) {
		return this.states.save(update.state(), update.last(), baseline);
	}

	/** Returns the new baseline. */
	private String catchUp(LedgerUpdate update) {
		SyncState state = update.state();
		boolean outOfReach = this.baselines.isOutOfReach(state.collection());
		Baseline now = this.baselines.now(state.collection(), outOfReach);
		if (outOfReach) {
			remove(update, this.rows.contacts(state));
			remove(update, this.rows.groups(state));
		}
		else {
			this.baselines.suspects(Baseline.parse(state.baseline()), now)
				.ifPresentOrElse((contacts) -> compare(update, contacts), () -> {
					remove(update, this.differences.gone(state));
					tell(update, this.differences.candidates(state));
				});
		}
		this.groups.follow(update, false);
		return now.text();
	}

	private void remove(LedgerUpdate update, List<Long> members) {
		Batches.of(members, BATCH).forEach((some) -> this.rows.remove(update, some));
	}

	private void tell(LedgerUpdate update, List<Long> candidates) {
		for (List<Long> ids : Batches.of(candidates, BATCH)) {
			List<Differences.Due> due = this.differences.dueAmong(update.state(), ids);
			this.permissions.prepare(due);
			// Even a removal tells a name, so nothing unreadable may enter the ledger.
			Map<Boolean, List<Differences.Due>> known = due.stream()
				.filter((contact) -> this.permissions.allow(contact.id(), Right.READ))
				.collect(Collectors.partitioningBy(Differences.Due::known));
			this.rows.update(update, known.getOrDefault(true, List.of()));
			this.rows.add(update, known.getOrDefault(false, List.of()), Ledger::fileName);
		}
	}

	private static String fileName(String uid) {
		return (FIT_FOR_A_NAME.matcher(uid).matches() ? uid : Secrets.sha256(uid).substring(0, 32)) + ".vcf";
	}

}
