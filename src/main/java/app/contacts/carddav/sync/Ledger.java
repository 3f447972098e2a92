package app.contacts.carddav.sync;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

import app.contacts.access.BookId;
import app.contacts.access.BookLock;
import app.contacts.access.Permissions;
import app.contacts.access.Right;
import app.contacts.account.Account;
import app.contacts.support.Batches;
import app.contacts.support.Secrets;

/**
 * Keeps what a user has been told equal to what they can read. It compares states and
 * follows no log, so the cause of a change does not matter. The fingerprint is read
 * before the comparison: what commits later changes it, and is found the next time.
 */
@Component
public class Ledger {

	private static final int BATCH = 200;

	private static final Pattern FIT_FOR_A_NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9_.@-]{0,199}");

	private final SyncStates states;

	private final Differences differences;

	private final LedgerRows records;

	private final Permissions permissions;

	private final BookLock bookLock;

	Ledger(SyncStates states, Differences differences, LedgerRows records, Permissions permissions, BookLock bookLock) {
		this.states = states;
		this.differences = differences;
		this.records = records;
		this.permissions = permissions;
		this.bookLock = bookLock;
	}

	public SyncState current(@Nullable BookId book) {
		String seen = this.differences.fingerprint(book);
		SyncState state = this.states.findOrCreate(Account.current().id(), book);
		if (state.fingerprint().equals(seen)) {
			return state;
		}
		LedgerUpdate step = new LedgerUpdate(this.states.lock(state.id()));
		String fingerprint = this.differences.fingerprint(book);
		catchUp(step, fingerprint);
		return this.states.save(step.state(), step.last(), fingerprint);
	}

	/**
	 * Runs a device's write, which records its own change. Nothing else can happen to a
	 * locked book meanwhile, so uploading a thousand cards costs no thousand comparisons.
	 */
	public <T> T write(SyncState state, Function<LedgerUpdate, T> write) {
		LedgerUpdate step = new LedgerUpdate(this.states.lock(state.id()));
		BookId book = state.book();
		if (book != null) {
			this.bookLock.acquireAll(List.of(book));
			this.permissions.require(book, Right.READ);
		}
		// Taking the lock has raised the revision by one.
		catchUp(step, (book != null) ? this.differences.fingerprintAt(this.differences.revision(book) - 1)
				: this.differences.fingerprint(null));
		T result = write.apply(step);
		this.states.save(step.state(), step.last(), (book != null) ? this.differences.fingerprint(book) : "");
		return result;
	}

	public void tellAgain(SyncState state, List<Long> contacts) {
		LedgerUpdate step = new LedgerUpdate(this.states.lock(state.id()));
		this.records.tellAgain(step, contacts);
		this.states.save(step.state(), step.last(), step.state().fingerprint());
	}

	private void catchUp(LedgerUpdate step, String fingerprint) {
		if (step.state().fingerprint().equals(fingerprint)) {
			return;
		}
		Batches.of(this.differences.gone(step.state()), BATCH).forEach((ids) -> this.records.remove(step, ids));
		for (List<Long> ids : Batches.of(this.differences.due(step.state()), BATCH)) {
			List<Differences.Due> due = this.differences.describe(step.state(), ids);
			this.permissions.prepare(due);
			// The evaluator has the last word here too, since a removal tells a name.
			Map<Boolean, List<Differences.Due>> known = due.stream()
				.filter((contact) -> this.permissions.allow(contact.id(), Right.READ))
				.collect(Collectors.partitioningBy(Differences.Due::known));
			this.records.update(step, known.getOrDefault(true, List.of()));
			this.records.add(step, known.getOrDefault(false, List.of()), Ledger::fileName);
		}
	}

	private static String fileName(String uid) {
		return (FIT_FOR_A_NAME.matcher(uid).matches() ? uid : Secrets.sha256(uid).substring(0, 32)) + ".vcf";
	}

}
