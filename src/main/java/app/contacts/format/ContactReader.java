package app.contacts.format;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

import org.jspecify.annotations.Nullable;

/** Reads a file one card or row at a time, in constant memory. */
public final class ContactReader implements Closeable {

	private final Survey survey;

	private final CardParser parser;

	/** What the survey reads from, such as a zip file. */
	private final Closeable held;

	private final GroupTags groups;

	private final long size;

	private boolean started;

	private boolean ended;

	/** With groups, the reader is one ahead, to tell of them with the last result. */
	private @Nullable ReadResult ahead;

	ContactReader(Survey survey, Closeable held, GroupTags groups, long size) throws IOException {
		this.survey = survey;
		this.parser = survey.open();
		this.groups = groups;
		this.size = size;
		this.held = held;
	}

	/** {@code VCARD} if all records are whole cards, else {@code CSV}. */
	public FileFormat format() {
		return this.survey.findings().format();
	}

	/**
	 * The next card or row, or null at the end of the file.
	 * @throws NotAContactsFileException if a packed file turns out to be damaged
	 */
	public @Nullable ReadResult next() throws IOException {
		if (this.ended) {
			return null;
		}
		ReadResult result = (this.ahead != null) ? this.ahead : this.parser.next();
		this.ended = result == null;
		if (!this.groups.isEmpty()) {
			this.ahead = this.ended ? null : this.parser.next();
			this.ended = this.ahead == null;
			if (this.ended) {
				result = Objects.requireNonNullElse(result, new ReadResult(1, Optional.empty(), List.of()))
					.with(this.groups.remarks());
			}
		}
		if (result == null || this.started) {
			return result;
		}
		// Doubts about the file as a whole are told once, with the first result.
		this.started = true;
		return result.with(this.survey.findings().doubts());
	}

	/** How far into the file the reader is, for showing progress. */
	public long bytesRead() {
		return this.ended ? this.size : Math.round(this.parser.progress() * this.size);
	}

	/** How the file is read, without a preview. */
	public Inspection findings() {
		return this.survey.findings();
	}

	Survey survey() {
		return this.survey;
	}

	@Override
	public void close() throws IOException {
		try (this.held) {
			this.parser.close();
		}
	}

}
