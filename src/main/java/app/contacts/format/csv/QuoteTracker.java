package app.contacts.format.csv;

/** Follows the quotes through the lines of one CSV row. */
final class QuoteTracker {

	private final char delimiter;

	private State state = State.CELL_START;

	private boolean stray;

	private int delimiters;

	QuoteTracker(char delimiter) {
		this.delimiter = delimiter;
	}

	void scan(String line) {
		for (int at = 0; at < line.length(); at++) {
			char c = line.charAt(at);
			if (this.state == State.QUOTED) {
				this.state = (c == '"') ? State.AFTER_QUOTE : State.QUOTED;
			}
			else if (c == this.delimiter) {
				this.state = State.CELL_START;
				this.delimiters++;
			}
			else if (c == '"' && (this.state == State.CELL_START || this.state == State.AFTER_QUOTE)) {
				this.state = State.QUOTED;
			}
			else if (c == ' ' || c == '\t') {
				this.state = (this.state == State.AFTER_QUOTE) ? State.CLOSED : this.state;
			}
			else {
				this.stray = this.stray || this.state == State.AFTER_QUOTE || this.state == State.CLOSED;
				this.state = State.PLAIN;
			}
		}
	}

	boolean isOpen() {
		return this.state == State.QUOTED;
	}

	/** Whether a closing quote was followed by more text. */
	boolean hasStray() {
		return this.stray;
	}

	int delimiters() {
		return this.delimiters;
	}

	private enum State {

		CELL_START, PLAIN, QUOTED, AFTER_QUOTE, CLOSED

	}

}
