package app.contacts.transfer;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import app.contacts.card.Card;
import app.contacts.card.CardFields;
import app.contacts.format.ContactFile;
import app.contacts.format.Inspection;
import app.contacts.format.Inspection.Column;
import app.contacts.format.NotAContactsFileException;
import app.contacts.format.Question;
import app.contacts.format.ReadOptions;
import app.contacts.format.Target;
import app.contacts.support.Texts;
import app.contacts.transfer.match.UpdateOffer;

/**
 * How a staged file reads, arranged for its page.
 *
 * @param answers those that the inspection used
 * @param warning why the stored answers were set aside; empty if they were not
 */
public record Preview(Inspection inspection, Answers answers, String warning, UpdateOffer offer) {

	/** Containers limit the fields of a form. Further columns keep their detected use. */
	static final int MAX_COLUMNS = 200;

	private static final List<String> CHARSETS = List.of("UTF-8", "windows-1252", "windows-1250", "windows-1251",
			"windows-1253", "windows-1254", "windows-1255", "windows-1256", "windows-1257", "ISO-8859-2", "ISO-8859-15",
			"KOI8-R", "IBM850", "IBM866", "x-MacRoman", "Shift_JIS", "GB18030", "Big5", "EUC-KR");

	public Preview(Inspection inspection, Answers answers, String warning) {
		this(inspection, answers, warning, UpdateOffer.NONE);
	}

	Preview with(UpdateOffer offer) {
		return new Preview(this.inspection, this.answers, this.warning, offer);
	}

	/** Whether the form starts with "update" chosen. */
	public boolean updates() {
		return this.answers.get("existing").isEmpty() ? this.offer.matches() > 0 : this.answers.updatesMatches();
	}

	/** The page shows the sheets whether or not one has been chosen. */
	public List<Question> questions() {
		return this.inspection.questions()
			.stream()
			.filter((question) -> question.kind() != Question.Kind.SHEET)
			.toList();
	}

	static Preview of(Path file, Answers answers) throws IOException {
		try {
			return new Preview(ContactFile.inspect(file, answers.options()), answers, "");
		}
		catch (NotAContactsFileException ex) {
			return new Preview(ContactFile.inspect(file, ReadOptions.NONE), Answers.of(Map.of()),
					"With your choices the file holds no contacts, so it is shown as it was first read.");
		}
	}

	public String encoding() {
		return this.inspection.charset().name();
	}

	public boolean isTable() {
		return this.inspection.table().isPresent();
	}

	/** Those with a value in the first rows, or those without. */
	public List<Column> columns(boolean filled) {
		return allColumns().stream()
			.limit(MAX_COLUMNS)
			.filter((column) -> column.samples().isEmpty() != filled)
			.toList();
	}

	public int columnsNotShown() {
		return Math.max(0, allColumns().size() - MAX_COLUMNS);
	}

	public List<Target> targets() {
		return Target.all();
	}

	/**
	 * What the form sends for a column's option. A guess that nobody changed sends
	 * nothing, so that it is made anew when the header or the encoding changes.
	 */
	public String value(Column column, Target target) {
		boolean guessed = target == column.target() && this.answers.get("column." + column.index()).isEmpty();
		return guessed ? "" : target.key();
	}

	/** The name of the form field that answers the question. */
	public String field(Question question) {
		return switch (question.kind()) {
			case ENCODING -> "charset";
			case DATE_ORDER -> "dateOrder";
			case HEADER -> "header";
			case SHEET -> "sheet";
		};
	}

	public String heading(Question question) {
		return switch (question.kind()) {
			case ENCODING -> "Which of these is spelled right?";
			case DATE_ORDER -> "Does the day or the month come first?";
			case HEADER -> "What is in the first row?";
			case SHEET -> "Which sheet do you want?";
		};
	}

	public boolean asks(String field) {
		return this.inspection.questions().stream().anyMatch((question) -> field(question).equals(field));
	}

	public List<String> charsets() {
		return Stream.concat(CHARSETS.stream(), Stream.of(this.answers.get("charset")))
			.filter((name) -> !name.isEmpty())
			.distinct()
			.toList();
	}

	/** The first contacts, each in a few short lines. */
	public List<Sample> samples() {
		return this.inspection.preview().stream().map(Sample::of).toList();
	}

	public String examples(Column column) {
		return line(column.samples().stream());
	}

	private List<Column> allColumns() {
		return this.inspection.table().map(Inspection.Table::columns).orElse(List.of());
	}

	/** A cell can hold megabytes. */
	private static String line(Stream<String> values) {
		return values.filter((value) -> !value.isEmpty())
			.limit(8)
			.map((value) -> Texts.line(value, 60) + ((value.length() > 60) ? "…" : ""))
			.collect(Collectors.joining(" · "));
	}

	/** A contact as it would be imported. */
	public record Sample(String name, String details) {

		static Sample of(Card card) {
			CardFields fields = card.fields();
			Stream<String> ways = Stream.concat(fields.emails().stream().limit(2), fields.phones().stream().limit(2))
				.map(CardFields.Labelled::value);
			return new Sample(card.displayName().isEmpty() ? "(no name)" : line(Stream.of(card.displayName())),
					line(Stream.of(Stream.of(fields.organization()), ways, Stream.of(fields.birthday()))
						.flatMap(Function.identity())));
		}

	}

}
