package app.contacts.format;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

import app.contacts.card.Card;
import app.contacts.format.archive.Archive;
import app.contacts.format.text.ByteSource;

/**
 * The way in for an import. Both methods first go through the whole file, since its last
 * line may be what decides the encoding or the order of day and month. Both throw
 * {@link NotAContactsFileException} for a file that holds no contacts, or is past a
 * limit.
 */
public final class ContactFile {

	public static final long MAX_FILE_BYTES = 200L * 1024 * 1024;

	/** For one card, or one row. */
	public static final int MAX_CARD_BYTES = 10 * 1024 * 1024;

	private static final int PREVIEW = 5;

	private static final int PREVIEW_CHARACTERS = 100_000;

	private ContactFile() {
	}

	/** Tells how the file would be read with these answers, and what is still open. */
	public static Inspection inspect(Path file, ReadOptions options) throws IOException {
		try (ContactReader reader = open(file, options)) {
			Inspection found = reader.findings();
			List<Card> preview = new ArrayList<>();
			ReadResult result = reader.survey().hasContacts() ? reader.next() : null;
			while (result != null && preview.size() < PREVIEW) {
				result.card().map(ContactFile::forPreview).ifPresent(preview::add);
				result = reader.next();
			}
			return new Inspection(found.format(), found.charset(), found.table(), List.copyOf(preview),
					found.questions(), found.remarks(), found.unrecognised(), found.sheets());
		}
	}

	/**
	 * Opens the file. What the options leave open gets the best reading and a problem. A
	 * table in which no column is a name, organization, email or phone is refused.
	 */
	public static ContactReader read(Path file, ReadOptions options) throws IOException {
		ContactReader reader = open(file, options);
		if (!reader.survey().hasContacts()) {
			reader.close();
			throw new NotAContactsFileException("No column of this table is recognisable as a name, an email or a "
					+ "phone. Add a header row such as \"Name,Email,Phone\", or choose the columns in the preview.");
		}
		return reader;
	}

	private static ContactReader open(Path file, ReadOptions options) throws IOException {
		long size = Files.size(file);
		if (size > MAX_FILE_BYTES) {
			throw new NotAContactsFileException("The file is larger than 200 MB. Split it into smaller files.");
		}
		ByteSource source = new ByteSource(() -> Files.newInputStream(file), size);
		GroupTags groups = new GroupTags();
		Archive archive = FileKinds.isZip(source) ? Archive.open(file) : null;
		Closeable held = (archive != null) ? archive : () -> {
		};
		try {
			Survey survey = (archive != null) ? archive.survey(options, groups)
					: FileKinds.survey(source, options, groups);
			groups.seal();
			return new ContactReader(survey, held, groups, size);
		}
		catch (IOException | RuntimeException ex) {
			held.close();
			throw ex;
		}
	}

	/** Five cards of the largest size would fill a small heap. */
	private static Card forPreview(Card card) {
		if (card.text().length() <= PREVIEW_CHARACTERS) {
			return card;
		}
		return Card.of(card.properties().stream().filter((it) -> it.value().length() <= 1_000).limit(100).toList());
	}

}
