package app.contacts.format.archive;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

import org.jspecify.annotations.Nullable;

import app.contacts.format.CardParser;
import app.contacts.format.FileFormat;
import app.contacts.format.Inspection;
import app.contacts.format.Inspection.Table;
import app.contacts.format.LimitException;
import app.contacts.format.NotAContactsFileException;
import app.contacts.format.Problem;
import app.contacts.format.Question;
import app.contacts.format.ReadOptions;
import app.contacts.format.ReadResult;
import app.contacts.format.Survey;
import app.contacts.format.archive.Parts.Part;

/**
 * Reads several files or sheets as one. Each has its own encoding and header, and is
 * surveyed again when its turn comes, so that memory does not grow with their number.
 */
public final class PartsSurvey implements Survey {

	private static final int MOST_NAMED = 10;

	private static final int MOST_REMARKS = 50;

	private final Parts.Source source;

	private final ReadOptions options;

	private final Map<Question.Kind, Question> questions = new EnumMap<>(Question.Kind.class);

	private final List<Problem> remarks = new ArrayList<>();

	private final Set<String> unrecognised = new LinkedHashSet<>();

	private final List<String> passedOver = new ArrayList<>();

	/** The numbers of the parts that hold contacts. */
	private final BitSet readable = new BitSet();

	private FileFormat format = FileFormat.VCARD;

	private Charset charset = StandardCharsets.UTF_8;

	/** The one that the preview shows, and that the answers about columns are for. */
	private @Nullable Table table;

	private @Nullable List<String> tableHeaders;

	private String firstRefusal = "";

	public PartsSurvey(Parts.Source source, ReadOptions options) throws IOException {
		this.source = source;
		this.options = options;
		int number = 0;
		try (Parts parts = source.open()) {
			for (Part part = parts.next(); part != null; part = parts.next()) {
				this.readable.set(number++, observe(part));
			}
		}
		int others = number - this.readable.cardinality();
		if (others == number && this.table == null) {
			throw new NotAContactsFileException(
					"This archive holds no vCard, CSV, LDIF or Excel file with contacts." + this.firstRefusal);
		}
		if (others > 0) {
			this.remarks.add(0,
					new Problem(1,
							"No contacts were found in " + String.join(", ", this.passedOver)
									+ ((others > MOST_NAMED) ? " and " + (others - MOST_NAMED) + " more files." : ".")
									+ this.firstRefusal));
		}
	}

	private boolean observe(Part part) throws IOException {
		String why = "None of its columns is recognisable as a name, an email or a phone.";
		try {
			Survey survey = survey(part);
			Inspection found = survey.findings();
			if (this.table == null) {
				this.table = found.table().orElse(null);
			}
			if (survey.hasContacts()) {
				this.format = (found.format() == FileFormat.VCARD) ? this.format : found.format();
				this.charset = isUnicode(found.charset()) ? this.charset : found.charset();
				found.questions()
					.forEach((it) -> this.questions.putIfAbsent(it.kind(),
							new Question(it.kind(), it.line(), named(part, it.message()), it.choices())));
				found.unrecognised()
					.stream()
					.limit(Inspection.MOST_UNRECOGNISED - this.unrecognised.size())
					.forEach(this.unrecognised::add);
				found.remarks()
					.stream()
					.limit(Math.max(MOST_REMARKS - this.remarks.size(), 0))
					.forEach((it) -> this.remarks.add(named(part, it)));
				return true;
			}
		}
		catch (LimitException ex) {
			throw ex;
		}
		catch (NotAContactsFileException ex) {
			why = String.valueOf(ex.getMessage());
		}
		if (this.passedOver.size() < MOST_NAMED) {
			this.passedOver.add(Problem.quote(part.name()));
		}
		this.firstRefusal = this.firstRefusal.isEmpty() ? " " + named(part, why) : this.firstRefusal;
		return false;
	}

	/** An answer is applied only to the parts that it can be about. */
	private Survey survey(Part part) throws IOException {
		Survey plain = part.surveyor().survey(new ReadOptions(null, this.options.dateOrder(), null, Map.of()));
		List<String> headers = plain.findings().table().map(Table::headers).orElse(null);
		this.tableHeaders = (this.tableHeaders == null) ? headers : this.tableHeaders;
		boolean shown = headers != null && headers.equals(this.tableHeaders);
		Charset chosen = isUnicode(plain.findings().charset()) ? null : this.options.charset();
		if (chosen == null && (!shown || (this.options.header() == null && this.options.columns().isEmpty()))) {
			return plain;
		}
		return part.surveyor()
			.survey(new ReadOptions(chosen, this.options.dateOrder(), shown ? this.options.header() : null,
					shown ? this.options.columns() : Map.of()));
	}

	private static boolean isUnicode(Charset charset) {
		return charset.name().startsWith("UTF");
	}

	private static String named(Part part, String message) {
		return part.name() + ": " + message;
	}

	private static Problem named(Part part, Problem problem) {
		return new Problem(problem.line(), named(part, problem.message()));
	}

	@Override
	public Inspection findings() {
		return new Inspection(this.format, this.charset, Optional.ofNullable(this.table), List.of(),
				List.copyOf(this.questions.values()), List.copyOf(this.remarks), List.copyOf(this.unrecognised));
	}

	@Override
	public boolean hasContacts() {
		return !this.readable.isEmpty();
	}

	@Override
	public CardParser open() throws IOException {
		return new Parser(this.source.open());
	}

	private final class Parser implements CardParser {

		private final Parts parts;

		/** The findings have told these already. */
		private final Set<Problem> told = Set.copyOf(findings().doubts());

		private final List<Problem> doubts = new ArrayList<>();

		private @Nullable Part part;

		private @Nullable CardParser cards;

		private int number;

		private double done;

		Parser(Parts parts) {
			this.parts = parts;
		}

		@Override
		public @Nullable ReadResult next() throws IOException {
			do {
				Part current = this.part;
				ReadResult result = (this.cards != null) ? this.cards.next() : null;
				if (result != null && current != null) {
					result.problems().forEach((problem) -> this.doubts.add(named(current, problem)));
					ReadResult placed = new ReadResult(result.line(), result.card(), this.doubts);
					this.doubts.clear();
					return placed;
				}
			}
			while (advance());
			return null;
		}

		private boolean advance() throws IOException {
			closeCards();
			this.doubts.clear();
			this.done += (this.part != null) ? this.part.weight() : 0;
			Part next = this.parts.next();
			this.part = next;
			if (next != null && PartsSurvey.this.readable.get(this.number++)) {
				Survey survey = survey(next);
				survey.findings()
					.doubts()
					.stream()
					.map((it) -> named(next, it))
					.filter((it) -> !this.told.contains(it))
					.forEach(this.doubts::add);
				this.cards = survey.open();
			}
			return next != null;
		}

		private void closeCards() throws IOException {
			if (this.cards != null) {
				this.cards.close();
				this.cards = null;
			}
		}

		@Override
		public double progress() {
			return Math.min(this.done
					+ ((this.part != null && this.cards != null) ? this.part.weight() * this.cards.progress() : 0), 1);
		}

		@Override
		public void close() throws IOException {
			try (this.parts) {
				closeCards();
			}
		}

	}

}
