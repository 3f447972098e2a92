package app.contacts.transfer;

import java.time.OffsetDateTime;

import app.contacts.access.BookId;

/**
 * An import from the browser, from its upload to its report.
 *
 * @param attempt how often it has been started
 * @param failure why the last attempt imported nothing; empty if there was none
 */
public record ImportJob(long id, BookId book, String fileName, long fileSize, Answers answers, State state, int attempt,
		String failure, long bytesRead, OffsetDateTime touchedAt) {

	static final String INTERRUPTED = "The import was interrupted on the server. You can start it again.";

	public String path() {
		return "/imports/" + this.id;
	}

	/** Never 100, since saving comes after the last byte. */
	public long percent() {
		return Math.min(99, this.bytesRead * 100 / Math.max(this.fileSize, 1));
	}

	public String status() {
		return switch (this.state) {
			case WAITING -> this.failure.isEmpty() ? "Waits for you to confirm" : "Nothing was imported";
			case RUNNING -> "Running";
			case DONE -> "Done";
			case UNDONE -> "Undone";
		};
	}

	boolean isOver() {
		return this.state == State.DONE || this.state == State.UNDONE;
	}

	public enum State {

		WAITING, RUNNING, DONE, UNDONE

	}

}
