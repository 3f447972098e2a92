package app.contacts.format;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

import app.contacts.card.Card;
import app.contacts.card.CardFields;
import app.contacts.card.CardFields.Labelled;

import static org.assertj.core.api.Assertions.assertThat;

/** All that reading a file gave. */
record Imported(List<Card> cards, List<Problem> problems, Inspection inspection) {

	static Imported from(String text) {
		return from(text.getBytes(StandardCharsets.UTF_8), ReadOptions.NONE);
	}

	static Imported from(byte[] bytes) {
		return from(bytes, ReadOptions.NONE);
	}

	static Imported from(byte[] bytes, ReadOptions options) {
		try {
			Path file = Files.write(Files.createTempFile("contacts", null), bytes);
			try {
				return from(file, options);
			}
			finally {
				Files.delete(file);
			}
		}
		catch (IOException ex) {
			throw new UncheckedIOException(ex);
		}
	}

	static Imported from(Path file, ReadOptions options) throws IOException {
		List<Card> cards = new ArrayList<>();
		List<Problem> problems = new ArrayList<>();
		try (ContactReader reader = ContactFile.read(file, options)) {
			for (ReadResult result = reader.next(); result != null; result = reader.next()) {
				result.card().ifPresent(cards::add);
				problems.addAll(result.problems());
			}
			assertThat(reader.bytesRead()).isEqualTo(Files.size(file));
		}
		return new Imported(cards, problems, ContactFile.inspect(file, options));
	}

	static byte[] export(FileFormat format, List<Card> cards) throws IOException {
		return export(ExportFormat.valueOf(format.name()), cards);
	}

	static byte[] export(ExportFormat format, List<Card> cards) throws IOException {
		ByteArrayOutputStream out = new ByteArrayOutputStream();
		try (CardWriter writer = format.writer(out)) {
			for (Card card : cards) {
				writer.write(card);
			}
		}
		return out.toByteArray();
	}

	Card card() {
		assertThat(this.cards).hasSize(1);
		return this.cards.get(0);
	}

	CardFields fields() {
		return card().fields();
	}

	List<String> names() {
		return this.cards.stream().map(Card::displayName).toList();
	}

	List<String> birthdays() {
		return this.cards.stream().map((card) -> card.fields().birthday()).toList();
	}

	List<String> values(Function<CardFields, List<Labelled>> entries) {
		return this.cards.stream()
			.flatMap((card) -> entries.apply(card.fields()).stream())
			.map(Labelled::value)
			.toList();
	}

	List<Integer> problemLines() {
		return this.problems.stream().map(Problem::line).toList();
	}

	String unfolded() {
		return this.cards.stream().map(Card::text).collect(Collectors.joining()).replace("\r\n ", "");
	}

}
