package app.contacts.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;

import app.contacts.format.csv.CsvFile;
import app.contacts.format.ldif.LdifSurvey;
import app.contacts.format.table.Headers;
import app.contacts.format.text.ByteSource;
import app.contacts.format.text.RawLines;
import app.contacts.format.vcard.VCardLines;
import app.contacts.format.vcard.VCardSurvey;

/**
 * Tells the formats apart by their content, and names the files that people upload by
 * mistake.
 */
public final class FileKinds {

	public static final String ADVICE = " Export the contacts as vCard (.vcf), CSV or an Excel workbook (.xlsx), and import that file.";

	private static final Pattern LDIF = Pattern.compile("(?i)dn::?(?: |(?=[\\w+/]+=))");

	private static final int LINES_TO_SEARCH = 200;

	private static final List<Signature> SIGNATURES = List.of(new Signature("%PDF-", "a PDF document." + ADVICE),
			new Signature("\37\213|7z\274\257|Rar!\32",
					"an archive, but no zip file. Unpack it and import the files inside, or pack them as .zip."),
			new Signature("\320\317\21\340",
					"an older Excel workbook (.xls), one with a password, or another Office file. Open it and save it without a password as \"Excel Workbook (.xlsx)\" or \"CSV UTF-8\"."),
			new Signature("\377\330\377|\211PNG|GIF8[79]a|RIFF....WEBP|II\\*\0|MM\0\\*|\0...ftyp",
					"an image." + ADVICE),
			new Signature("!BDN", "an Outlook data file." + ADVICE),
			new Signature("SQLite format 3", "a database." + ADVICE),
			new Signature("\\{\\\\rtf", "a formatted text document." + ADVICE),
			new Signature("\\s*(\\{\\s*[\"}]|\\[\\s*[\\[{\"\\]\\d])", "JSON." + ADVICE),
			new Signature("\\s*<[?!a-zA-Z][^@>]*>", "XML or a web page." + ADVICE),
			new Signature("(?i)\\s*BEGIN:VCALENDAR", "a calendar." + ADVICE));

	private FileKinds() {
	}

	public static boolean isZip(ByteSource source) throws IOException {
		try (InputStream in = source.open()) {
			return List.of("PK\3\4", "PK\5\6", "PK\7\10")
				.contains(new String(in.readNBytes(4), StandardCharsets.ISO_8859_1));
		}
	}

	/**
	 * For any file but a zip. Whatever is text and has no better name is tried as CSV.
	 */
	public static Survey survey(ByteSource source, ReadOptions options, GroupTags groups) throws IOException {
		try (InputStream in = source.open()) {
			refuseKnown(new String(in.readNBytes(4096), StandardCharsets.ISO_8859_1));
		}
		StringBuilder start = new StringBuilder();
		boolean headerSeen = false;
		boolean comment = false;
		try (RawLines lines = new RawLines(source)) {
			int seen = 0;
			for (String line = lines.next(); line != null && seen < LINES_TO_SEARCH; line = lines.next()) {
				// Below a CSV header, such a line is just the text of a cell.
				if (!headerSeen && VCardLines.isMarker(line, "BEGIN")) {
					return new VCardSurvey(source, options, groups);
				}
				comment = line.startsWith("#") || (comment && line.startsWith(" "));
				if (!headerSeen && !comment && LDIF.matcher(line).lookingAt()) {
					return new LdifSurvey(source, options, groups);
				}
				if (!line.isBlank()) {
					String beginning = line.substring(0, Math.min(line.length(), 1000));
					headerSeen = headerSeen || (!comment && Headers.countKnown(beginning) > 1);
					start.append(beginning).append('\n');
					seen++;
				}
			}
		}
		if (start.isEmpty()) {
			throw new NotAContactsFileException("The file is empty.");
		}
		refuseKnown(start.toString());
		long controls = start.chars().filter((c) -> c < ' ' && c != '\n' && c != '\t').count();
		if (!headerSeen && controls > start.length() / 20) {
			throw new NotAContactsFileException("This file is not text." + ADVICE);
		}
		return CsvFile.survey(source, options);
	}

	private static void refuseKnown(String start) {
		for (Signature signature : SIGNATURES) {
			if (signature.pattern().matcher(start).lookingAt()) {
				throw new NotAContactsFileException("This file is " + signature.description());
			}
		}
	}

	private record Signature(Pattern pattern, String description) {

		Signature(String regex, String description) {
			this(Pattern.compile(regex, Pattern.DOTALL), description);
		}

	}

}
