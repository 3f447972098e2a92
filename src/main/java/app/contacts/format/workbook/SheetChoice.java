package app.contacts.format.workbook;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

import org.jspecify.annotations.Nullable;

import app.contacts.format.CardParser;
import app.contacts.format.Inspection;
import app.contacts.format.NotAContactsFileException;
import app.contacts.format.Problem;
import app.contacts.format.Question;
import app.contacts.format.ReadOptions;
import app.contacts.format.Survey;
import app.contacts.format.archive.Parts;
import app.contacts.format.archive.PartsSurvey;
import app.contacts.format.table.Rows;
import app.contacts.format.table.TableSample;
import app.contacts.format.table.TableSurvey;
import app.contacts.format.text.Decoding;
import app.contacts.format.text.EncodingSurvey;
import app.contacts.format.workbook.Workbook.Sheet;

/** Finds the sheets that hold contacts, and asks which to read if there are several. */
public final class SheetChoice {

	private static final EncodingSurvey.Outcome UNICODE = new EncodingSurvey.Outcome(StandardCharsets.UTF_8,
			new Decoding(StandardCharsets.UTF_8, true), Optional.empty());

	private SheetChoice() {
	}

	public static Survey survey(Workbook workbook, ReadOptions options) throws IOException {
		String wanted = options.sheet();
		if (ReadOptions.ALL_SHEETS.equals(wanted)) {
			List<Candidate> all = candidates(workbook);
			return asking(new PartsSurvey(() -> parts(workbook, all, "", 1), options), all, wanted);
		}
		if (wanted != null) {
			Sheet sheet = workbook.sheets()
				.stream()
				.filter((it) -> it.name().equalsIgnoreCase(wanted))
				.findFirst()
				.orElseThrow(() -> new NotAContactsFileException(
						"The workbook has no sheet named " + Problem.quote(wanted) + "."));
			return asking(survey(workbook, sheet, options), candidates(workbook), sheet.name());
		}
		List<Candidate> candidates = candidates(workbook);
		return asking(survey(workbook, candidates.get(0).sheet(), options), candidates, null);
	}

	/** In an archive, every sheet with contacts is read. */
	public static Parts parts(Workbook workbook, String prefix, double weight) throws IOException {
		return parts(workbook, candidates(workbook), prefix, weight);
	}

	private static Parts parts(Workbook workbook, List<Candidate> candidates, String prefix, double weight) {
		Iterator<Parts.Part> parts = candidates.stream()
			.map((it) -> new Parts.Part(prefix + it.sheet().name(), weight / candidates.size(),
					(options) -> survey(workbook, it.sheet(), options)))
			.iterator();
		return () -> parts.hasNext() ? parts.next() : null;
	}

	private static Survey survey(Workbook workbook, Sheet sheet, ReadOptions options) throws IOException {
		Rows.Source rows = () -> new SheetRows(workbook, sheet);
		return new TableSurvey(TableSample.of(rows).padded(), '\t', (width) -> rows, UNICODE, options);
	}

	/** The visible sheets with contacts, the likeliest first; or else the first table. */
	private static List<Candidate> candidates(Workbook workbook) throws IOException {
		List<Candidate> tables = new ArrayList<>();
		for (Sheet sheet : workbook.sheets()) {
			if (!sheet.hidden()) {
				TableSample sample = TableSample.of(() -> new SheetRows(workbook, sheet)).padded();
				sample.table()
					.ifPresent((table) -> tables
						.add(new Candidate(sheet, table.identifiesContacts(), sample.knownHeaders() > 1,
								table.columns()
									.stream()
									.flatMap((column) -> column.samples().stream().limit(1))
									.limit(4)
									.collect(Collectors.joining(", ")))));
			}
		}
		if (tables.stream().anyMatch((it) -> !it.firstRow().isEmpty())) {
			tables.removeIf((it) -> it.firstRow().isEmpty());
		}
		if (tables.isEmpty()) {
			throw new NotAContactsFileException(
					"No visible sheet of this workbook holds a table of contacts. It needs a header row such as Name, Email, Phone.");
		}
		List<Candidate> withContacts = tables.stream()
			.filter(Candidate::hasContacts)
			.sorted(Comparator.comparing((it) -> !it.knownHeader()))
			.toList();
		return withContacts.isEmpty() ? tables : withContacts;
	}

	private static Survey asking(Survey survey, List<Candidate> candidates, @Nullable String answer) {
		if (candidates.size() < 2) {
			return survey;
		}
		List<Question.Choice> choices = new ArrayList<>();
		candidates
			.forEach((it) -> choices.add(new Question.Choice(it.sheet().name(), it.sheet().name(), it.firstRow())));
		String names = choices.stream().map((it) -> Problem.quote(it.value())).collect(Collectors.joining(", "));
		choices.add(new Question.Choice(ReadOptions.ALL_SHEETS, "All of them", ""));
		Inspection found = survey.findings();
		List<Question> questions = new ArrayList<>(found.questions());
		if (answer == null) {
			questions.add(0,
					new Question(Question.Kind.SHEET, 1,
							"Several sheets hold contacts: " + names + ". Unless you choose another, or all, only "
									+ Problem.quote(choices.get(0).value()) + " is read.",
							choices));
		}
		return new Asking(survey, new Inspection(found.format(), found.charset(), found.table(), found.preview(),
				questions, found.remarks(), found.unrecognised(), choices));
	}

	private record Candidate(Sheet sheet, boolean hasContacts, boolean knownHeader, String firstRow) {
	}

	private record Asking(Survey sheets, Inspection findings) implements Survey {

		@Override
		public CardParser open() throws IOException {
			return this.sheets.open();
		}

		@Override
		public boolean hasContacts() {
			return this.sheets.hasContacts();
		}

	}

}
