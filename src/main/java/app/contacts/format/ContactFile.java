package app.contacts.format;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;

import app.contacts.card.Card;
import app.contacts.format.table.CsvLayout;
import app.contacts.format.table.CsvParser;
import app.contacts.format.text.ByteSource;
import app.contacts.format.text.Decoding;
import app.contacts.format.text.EncodingSurvey;
import app.contacts.format.text.FileDates;
import app.contacts.format.text.RawLines;
import app.contacts.format.vcard.VCardParser;

/**
 * The way in for an import. Both methods first go through the whole file, since its last
 * line may be what decides the encoding or the order of day and month. Both throw
 * {@link NotAContactsFileException} for a file that is neither vCard nor CSV, or too
 * large.
 */
public final class ContactFile {

	public static final long MAX_FILE_BYTES = 200L * 1024 * 1024;

	/** For one card, or one row. */
	public static final int MAX_CARD_BYTES = 10 * 1024 * 1024;

	private static final int PREVIEW = 5;

	private static final int PREVIEW_CHARACTERS = 100_000;

	private final ByteSource source;

	private final FileDates dates;

	private final EncodingSurvey.Outcome encoding;

	private final @Nullable CsvLayout layout;

	private ContactFile(Path file, ReadOptions options) throws IOException {
		if (Files.size(file) > MAX_FILE_BYTES) {
			throw new NotAContactsFileException("The file is larger than 200 MB. Split it into smaller files.");
		}
		this.source = () -> Files.newInputStream(file);
		this.dates = new FileDates(options.dateOrder());
		if (FileKinds.detect(this.source) == FileFormat.VCARD) {
			this.encoding = EncodingSurvey.ofVCards(this.source, options.charset(), this.dates);
			this.layout = null;
		}
		else {
			this.encoding = EncodingSurvey.ofText(this.source, options.charset());
			this.layout = CsvLayout.detect(this.source, this.encoding.decoding(), options);
			CsvParser.surveyDates(this.source, this.encoding.decoding(), this.layout, this.dates);
		}
	}

	/** Tells how the file would be read with these answers, and what is still open. */
	public static Inspection inspect(Path file, ReadOptions options) throws IOException {
		return new ContactFile(file, options).inspection();
	}

	/**
	 * Opens the file. What the options leave open gets the best reading and a problem. A
	 * table in which no column is a name, organization, email or phone is refused.
	 */
	public static ContactReader read(Path file, ReadOptions options) throws IOException {
		ContactFile contacts = new ContactFile(file, options);
		if (!contacts.hasContacts()) {
			throw new NotAContactsFileException("No column of this table is recognisable as a name, an email or a "
					+ "phone. Add a header row such as \"Name,Email,Phone\", or choose the columns in the preview.");
		}
		return contacts.reader();
	}

	private FileFormat format() {
		return (this.layout != null) ? FileFormat.CSV : FileFormat.VCARD;
	}

	private boolean hasContacts() {
		return this.layout == null || this.layout.identifiesContacts();
	}

	private ContactReader reader() throws IOException {
		List<Problem> doubts = doubts().map((doubt) -> new Problem(doubt.line(), doubt.message())).toList();
		RawLines lines = new RawLines(this.source);
		Decoding decoding = this.encoding.decoding();
		return new ContactReader(format(), lines,
				(this.layout != null) ? new CsvParser(lines, decoding, this.layout, this.dates)
						: new VCardParser(lines, decoding, this.dates),
				doubts);
	}

	/** Dates are left out, since each one in doubt is reported on its own line. */
	private Stream<Question> doubts() {
		return Stream.concat(this.encoding.question().stream(),
				Stream.ofNullable(this.layout).flatMap((csv) -> csv.question().stream()));
	}

	/** Five cards of the largest size would fill a small heap. */
	private static Card forPreview(Card card) {
		if (card.text().length() <= PREVIEW_CHARACTERS) {
			return card;
		}
		return Card.of(card.properties().stream().filter((it) -> it.value().length() <= 1_000).limit(100).toList());
	}

	private Inspection inspection() throws IOException {
		List<Card> preview = new ArrayList<>();
		try (ContactReader reader = reader()) {
			ReadResult result = hasContacts() ? reader.next() : null;
			while (result != null && preview.size() < PREVIEW) {
				result.card().map(ContactFile::forPreview).ifPresent(preview::add);
				result = reader.next();
			}
		}
		return new Inspection(format(), this.encoding.charset(), Optional.ofNullable(this.layout).map(CsvLayout::table),
				List.copyOf(preview), Stream.concat(doubts(), this.dates.question().stream()).toList());
	}

}
