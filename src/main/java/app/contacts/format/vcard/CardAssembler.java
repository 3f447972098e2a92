package app.contacts.format.vcard;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

import app.contacts.card.Card;
import app.contacts.card.Property;
import app.contacts.format.ContactFile;
import app.contacts.format.Problem;
import app.contacts.format.ReadResult;
import app.contacts.format.text.Decoding;
import app.contacts.format.text.FileDates;
import app.contacts.format.vcard.VCardLines.Line;

/** Collects the lines of one card, and finds a place for those that are no property. */
final class CardAssembler {

	/** Far beyond any real card, and few enough to fit a small heap. */
	private static final int MOST_PROPERTIES = 50_000;

	private static final int MOST_PROBLEMS = 20;

	/** Programs forget to escape the line breaks in these. */
	private static final Set<String> MULTI_LINE = Set.of("FN", "N", "NOTE", "ADR", "LABEL", "ORG", "TITLE", "ROLE");

	private final int start;

	private final Decoding decoding;

	private final FileDates dates;

	private final List<Entry> entries = new ArrayList<>();

	private final List<Problem> problems = new ArrayList<>();

	private long size;

	private boolean version21;

	CardAssembler(int start, Decoding decoding, FileDates dates) {
		this.start = start;
		this.decoding = decoding;
		this.dates = dates;
	}

	void report(int line, String message) {
		if (this.problems.size() < MOST_PROBLEMS || message.equals(VCardParser.NO_END)) {
			this.problems.add(new Problem(line, message));
		}
	}

	void add(Line line) {
		if (!fits(line) || line.raw().isBlank()) {
			return;
		}
		PropertyHead head = line.head();
		Entry last = this.entries.isEmpty() ? null : this.entries.get(this.entries.size() - 1);
		if (last != null && last.continuesWith(line)) {
			last.value().append("\n".repeat(Math.min(line.blanksBefore(), 2) + 1)).append(line.raw());
		}
		else if (head != null) {
			this.version21 = this.version21 || (line.is("VERSION") && line.value().strip().equals("2.1"));
			this.entries.add(new Entry(line, head, new StringBuilder(line.value())));
		}
		else {
			report(line.number(), Problem.quote(this.decoding.decode(line.raw()))
					+ " is not a vCard property. It was kept among the other details.");
			this.entries
				.add(new Entry(line, new PropertyHead(Property.custom("Unreadable line", ""), null, false, true),
						new StringBuilder(line.raw().replace("\\", "\\\\"))));
		}
	}

	/** A line of an inner card becomes text of the AGENT property, as in vCard 3.0. */
	void addNested(Line line) {
		if (fits(line) && !this.entries.isEmpty()) {
			this.entries.get(this.entries.size() - 1)
				.value()
				.append(line.raw().replace("\\", "\\\\").replace(",", "\\,").replace(";", "\\;"))
				.append('\n');
		}
	}

	private boolean fits(Line line) {
		this.size += line.raw().length() + 2;
		return !isTooLarge();
	}

	private boolean isTooLarge() {
		return this.size > ContactFile.MAX_CARD_BYTES || this.entries.size() > MOST_PROPERTIES;
	}

	ReadResult close() {
		if (isTooLarge()) {
			return ReadResult.skipped(this.start,
					(this.size > ContactFile.MAX_CARD_BYTES)
							? "This card is larger than 10 MB and was skipped. Remove its photo or make it smaller."
							: "This card has more than 50,000 lines and was skipped.");
		}
		List<Property> properties = new ArrayList<>(this.entries.size());
		boolean content = false;
		for (Entry entry : this.entries) {
			Property property = new Version3Converter(this.version21, this.dates,
					(it) -> report(entry.line().number(), it))
				.convert(entry.head(), entry.value().toString(), this.decoding);
			properties.add(property);
			content = content || isContent(property, entry.line());
		}
		if (!content) {
			return ReadResult.skipped(this.start, "This card holds no contact details and was skipped.");
		}
		return ReadResult.of(this.start, Card.of(properties), this.problems);
	}

	private static boolean isContent(Property property, Line line) {
		return line.head() != null && !property.is("VERSION") && !property.is("PRODID") && !property.is("REV")
				&& !property.value().replace(";", "").isEmpty();
	}

	private record Entry(Line line, PropertyHead head, StringBuilder value) {

		boolean continuesWith(Line next) {
			PropertyHead nextHead = next.head();
			if (this.head.isBase64() || this.line.is("PHOTO")) {
				return nextHead == null && next.raw().strip().indexOf(' ') < 0;
			}
			String name = this.head.property().name();
			if (this.line.head() == null || !(MULTI_LINE.contains(name) || name.startsWith("X-"))) {
				return false;
			}
			if (nextHead == null) {
				return true;
			}
			// Prose has a space after its colon, or is a link: "Email: ask first".
			boolean prose = next.raw().startsWith(" ", next.valueStart()) && this.line.raw().startsWith("NOTE")
					&& Character.isLowerCase(next.raw().charAt(1)) && nextHead.property().parameters().isEmpty();
			return prose || (!nextHead.certain() && (this.line.is("NOTE") || next.value().startsWith("//")));
		}

	}

}
