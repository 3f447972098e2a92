package app.contacts.format.text;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

import org.jspecify.annotations.Nullable;

import app.contacts.card.Text;
import app.contacts.format.Problem;
import app.contacts.format.Question;

/** Finds the encoding of a file from all of its text that does not declare one. */
public final class EncodingSurvey {

	private static final int SAMPLE_SIZE = 16 * 1024;

	private static final int CONTEXT = 30;

	/** The stretches that are not UTF-8, one to a line. */
	private final StringBuilder sample = new StringBuilder();

	private long good;

	private long bad;

	private boolean strayBytes;

	private int firstLine;

	public static Outcome ofText(ByteSource source, @Nullable Charset chosen) throws IOException {
		EncodingSurvey survey = new EncodingSurvey();
		try (RawLines lines = new RawLines(source)) {
			for (String line = lines.next(); line != null; line = lines.next()) {
				survey.add(lines.number(), line);
			}
			return survey.outcome(lines, chosen);
		}
	}

	/** For text whose charset is known. */
	public void count(Utf8Count utf8) {
		this.good += utf8.good();
		this.bad += utf8.bad();
	}

	public void add(int line, String raw) {
		Utf8Count utf8 = Utf8Count.count(raw);
		count(utf8);
		if (utf8.bad() == 0 || this.sample.length() > SAMPLE_SIZE) {
			return;
		}
		this.firstLine = (this.firstLine == 0) ? line : this.firstLine;
		this.strayBytes = this.strayBytes || utf8.hasStrayBytes();
		String legacy = utf8.hasStrayBytes() ? raw.replaceAll("[\\xC2-\\xF4][\\x80-\\xBF]{1,3}", "") : raw;
		int first = 0;
		while (first < legacy.length() && legacy.charAt(first) < 0x80) {
			first++;
		}
		int end = Math.min(legacy.length(), first + SAMPLE_SIZE / 4);
		// Never cut between the two bytes of an East Asian character.
		while (end < legacy.length() && end < first + SAMPLE_SIZE && legacy.charAt(end) >= '@') {
			end++;
		}
		this.sample.append(legacy, Math.max(first - CONTEXT, 0), end).append('\n');
	}

	public Outcome outcome(RawLines lines, @Nullable Charset chosen) {
		Optional<Charset> wide = lines.wideCharset();
		// A choice of UTF-16 cannot apply to a file that has been split into lines by
		// byte.
		if (chosen != null && wide.isEmpty() && Decoding.as("a\n", chosen).equals("a\n")) {
			return new Outcome(chosen, new Decoding(chosen, this.bad > 0 && trustsUtf8(chosen)), Optional.empty());
		}
		if (this.sample.isEmpty()) {
			return new Outcome(wide.orElse(StandardCharsets.UTF_8),
					new Decoding(CodePages.WESTERN, this.good >= this.bad), Optional.empty());
		}
		CodePages.Ranking ranking = CodePages.rank(this.sample.toString());
		Charset best = ranking.readings().get(0).charset();
		Decoding decoding = new Decoding(best, wide.isPresent() || trustsUtf8(best));
		boolean certain = ranking.certain() && !(this.strayBytes && decoding.trustUtf8());
		return new Outcome(wide.orElse((this.good > this.bad) ? StandardCharsets.UTF_8 : best), decoding,
				certain ? Optional.empty() : Optional.of(question(ranking.readings())));
	}

	/** East Asian text is well-formed UTF-8 by chance far more often than the rest. */
	private boolean trustsUtf8(Charset legacy) {
		return this.good * (Decoding.isSingleByte(legacy) ? 20 : 1) > this.bad;
	}

	private Question question(List<CodePages.Reading> readings) {
		List<Question.Choice> choices = readings.stream()
			.map((it) -> new Question.Choice(it.charset().name(), it.label(), excerpt(it.text())))
			.toList();
		return new Question(Question.Kind.ENCODING, this.firstLine,
				"This text is not UTF-8 and its encoding is uncertain. It was read as " + choices.get(0).label() + ": "
						+ Problem.quote(choices.get(0).sample())
						+ ". If that is wrong, save the file as UTF-8, or choose the encoding in the preview.",
				choices);
	}

	/** The first words that depend on the encoding. */
	private static String excerpt(String text) {
		return Arrays.stream(text.split("[\\s,;:\"]+", -1))
			.filter((word) -> word.chars().anyMatch((c) -> c >= 0x80))
			.map((word) -> Text.clean(word.substring(0, Math.min(word.length(), CONTEXT))))
			.distinct()
			.limit(8)
			.collect(Collectors.joining(" "));
	}

	/**
	 * What the survey found.
	 *
	 * @param charset that of most of the file
	 */
	public record Outcome(Charset charset, Decoding decoding, Optional<Question> question) {
	}

}
