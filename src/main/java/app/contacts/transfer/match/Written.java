package app.contacts.transfer.match;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;

import app.contacts.access.ContactId;

/** The contacts that an import wrote, as runs of ids with the version that it left. */
public final class Written {

	/** As many as are read at once when the import is undone. */
	public static final int LONGEST_RUN = 500;

	private final List<Run> runs = new ArrayList<>();

	void add(ContactId id, int version) {
		Run last = this.runs.isEmpty() ? null : this.runs.get(this.runs.size() - 1);
		if (last != null && last.last() + 1 == id.value() && last.version() == version
				&& id.value() - last.first() < LONGEST_RUN) {
			this.runs.set(this.runs.size() - 1, new Run(last.first(), id.value(), version));
		}
		else {
			this.runs.add(new Run(id.value(), id.value(), version));
		}
	}

	public List<Run> runs() {
		return this.runs;
	}

	/** Version 1 means that the import created them. */
	public record Run(long first, long last, int version) {

		public Stream<ContactId> ids() {
			return LongStream.rangeClosed(this.first, this.last).mapToObj(ContactId::new);
		}

	}

}
