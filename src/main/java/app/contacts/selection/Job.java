package app.contacts.selection;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.Locale;

import app.contacts.support.Timestamps;

/**
 * A change to a large selection, as last heard of.
 *
 * @param outcome empty until it has ended
 * @param undoPath empty if there is nothing to undo
 */
public record Job(String id, int total, int handled, OffsetDateTime heardAt, String nextPath, String outcome,
		String undoPath) {

	/** Longer than a step takes, even one that waits for its book. */
	static final Duration SILENCE = Duration.ofMinutes(3);

	public String path() {
		return "/contacts/selection/jobs/" + this.id;
	}

	public boolean isRunning() {
		return this.outcome.isEmpty() && this.heardAt.plus(SILENCE).isAfter(Timestamps.now());
	}

	public String progress() {
		return String.format(Locale.ENGLISH, "%,d of %,d contacts", this.handled, this.total);
	}

}
