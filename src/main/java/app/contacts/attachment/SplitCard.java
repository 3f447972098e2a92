package app.contacts.attachment;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.jspecify.annotations.Nullable;

import app.contacts.card.ContentLines;
import app.contacts.support.Secrets;

/**
 * A card's text in which a short line stands in for each large embedded file. It works on
 * the text and not on properties, so that joining gives back every byte.
 *
 * @param files by their digest
 */
record SplitCard(String text, Map<String, byte[]> files) {

	/** Smaller files stay in the card. */
	private static final int LARGE_LINE = 1_024;

	private static final Pattern FILE = Pattern
		.compile("(?i)([\\w-]++\\.)?((PHOTO|LOGO|SOUND|KEY)[;:]|X-[^:\"]*;ENCODING=)");

	/** No card holds a control character, so nobody can forge a stand-in. */
	private static final char MARK = '\1';

	/** The mark, how the file is stored, its digest, and what precedes it on its line. */
	private static final Pattern STAND_IN = Pattern.compile(MARK + "(bytes|line) (\\w{64}) ([^\r]*+)\r\n");

	static SplitCard of(String card) {
		StringBuilder text = new StringBuilder();
		Map<String, byte[]> files = new LinkedHashMap<>();
		int start = 0;
		while (start < card.length()) {
			int end = endOfFoldedLine(card, start);
			if (end - start > LARGE_LINE && FILE.matcher(card).region(start, start + LARGE_LINE).lookingAt()) {
				text.append(standIn(card.substring(start, end), files));
			}
			else {
				text.append(card, start, end);
			}
			start = end;
		}
		return new SplitCard(text.toString(), files);
	}

	static boolean hasFiles(String text) {
		return text.indexOf(MARK) >= 0;
	}

	static String withoutFiles(String text) {
		return hasFiles(text) ? STAND_IN.matcher(text).replaceAll("") : text;
	}

	static String join(String text, Function<String, byte[]> files) {
		List<String> pieces = new ArrayList<>();
		Matcher standIn = STAND_IN.matcher(text);
		int from = 0;
		while (standIn.find()) {
			byte[] file = files.apply(standIn.group(2));
			pieces.add(text.substring(from, standIn.start()));
			pieces.add(standIn.group(1).equals("bytes") ? line(standIn.group(3), file)
					: new String(file, StandardCharsets.UTF_8));
			from = standIn.end();
		}
		pieces.add(text.substring(from));
		return String.join("", pieces);
	}

	private static int endOfFoldedLine(String card, int start) {
		int end = card.indexOf('\n', start) + 1;
		while (end > 0 && card.startsWith(" ", end)) {
			end = card.indexOf('\n', end) + 1;
		}
		return (end > 0) ? end : card.length();
	}

	/** Decoded if encoding it again gives the same line; otherwise the line as it is. */
	private static String standIn(String folded, Map<String, byte[]> files) {
		String line = folded.replace("\r\n ", "");
		int data = Math.max(line.lastIndexOf(':'), line.lastIndexOf(',')) + 1;
		byte[] decoded = (data <= LARGE_LINE) ? decoded(line.substring(data).strip()) : null;
		if (decoded != null && line(line.substring(0, data), decoded).equals(folded)) {
			return MARK + "bytes " + keep(decoded, files) + " " + line.substring(0, data) + "\r\n";
		}
		return MARK + "line " + keep(folded.getBytes(StandardCharsets.UTF_8), files) + " \r\n";
	}

	private static byte @Nullable [] decoded(String base64) {
		try {
			return base64.isEmpty() ? null : Base64.getDecoder().decode(base64);
		}
		catch (IllegalArgumentException notBase64) {
			return null;
		}
	}

	private static String keep(byte[] file, Map<String, byte[]> files) {
		String digest = Secrets.sha256(file);
		files.put(digest, file);
		return digest;
	}

	private static String line(String head, byte[] file) {
		String line = head + Base64.getEncoder().encodeToString(file);
		StringBuilder folded = new StringBuilder(line.length() + line.length() / 20);
		ContentLines.appendFolded(line, folded);
		return folded.toString();
	}

}
