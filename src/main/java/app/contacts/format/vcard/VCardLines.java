package app.contacts.format.vcard;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.jspecify.annotations.Nullable;

import app.contacts.format.ContactFile;
import app.contacts.format.text.QuotedPrintable;
import app.contacts.format.text.RawLines;

/** Joins the folded lines of a vCard file, and finds where each value starts. */
public final class VCardLines {

	private static final Pattern MARKER = Pattern.compile("(?i)[\\x00-\\x20]*+(BEGIN|END) *+: *+VCARD[\\x00-\\x20]*+");

	/** Files that were joined without a line end between them. */
	private static final Pattern GLUED = Pattern.compile("(?i)(END:VCARD) *(?:" + RawLines.BOM + ")?(BEGIN:VCARD)");

	private static final int CACHED_HEADS = 500;

	private static final int LONGEST_HEAD = 8 * 1024;

	private final RawLines lines;

	/** A file repeats the same few heads, and parsing them is most of the work. */
	private final Map<String, Optional<PropertyHead>> heads = new HashMap<>();

	private @Nullable String ahead;

	private @Nullable String gluedBegin;

	private int blanksBefore;

	private boolean started;

	private boolean inCard;

	/** What pasting has put before and after every line of this card. */
	private String indent = "";

	private String padding = "";

	public VCardLines(RawLines lines) {
		this.lines = lines;
	}

	public static boolean isMarker(String line, String word) {
		if (line.length() > 100 || !(line.contains("CARD") || line.contains("ard"))) {
			return false;
		}
		Matcher marker = MARKER.matcher(line);
		return marker.matches() && marker.group(1).equalsIgnoreCase(word);
	}

	/** Null at the end. A line past the limit for a card is cut, a little past it. */
	public @Nullable Line next() throws IOException {
		if (!this.started) {
			this.started = true;
			advance();
		}
		String first = this.ahead;
		if (first == null) {
			return null;
		}
		int number = this.lines.number();
		int blanks = this.blanksBefore;
		boolean begin = isMarker(first, "BEGIN");
		if (begin || isMarker(first, "END")) {
			this.inCard = begin;
			this.indent = begin ? indentOf(first) : "";
			this.padding = begin ? first.substring(first.stripTrailing().length()) : "";
			advance();
			if (begin && this.ahead != null && !this.ahead.isBlank()) {
				// BEGIN is never folded, so space before the next line is an indent too.
				this.indent += indentOf(this.ahead);
				this.ahead = this.ahead.stripLeading();
			}
			return new Line(number, blanks, begin ? Kind.BEGIN : Kind.END, first, null, 0);
		}
		advance();
		String raw = unfolded(first);
		int colon = colon(raw);
		return new Line(number, blanks, Kind.CONTENT, raw, head(raw, colon), colon + 1);
	}

	private static String indentOf(String line) {
		return line.substring(0, line.length() - line.stripLeading().length());
	}

	private String unfolded(String first) throws IOException {
		StringBuilder joined = null;
		String last = first;
		while (this.ahead != null) {
			String next = this.ahead;
			boolean soft = this.blanksBefore == 0 && last.stripTrailing().endsWith("=") && !isMarker(next, "END")
					&& isQuotedPrintable((joined != null) ? joined : first);
			boolean folded = (next.charAt(0) == ' ' || next.charAt(0) == '\t')
					&& (this.inCard || !isMarker(next, "BEGIN"));
			if (!soft && !folded) {
				break;
			}
			joined = (joined != null) ? joined : new StringBuilder(first);
			if (joined.length() <= ContactFile.MAX_CARD_BYTES) {
				if (soft) {
					joined.setLength(joined.lastIndexOf("="));
					joined.append(QuotedPrintable.SOFT_BREAK);
				}
				joined.append(next, soft ? 0 : 1, next.length());
			}
			last = soft ? next : next.substring(1);
			advance();
		}
		return (joined != null) ? joined.toString() : first;
	}

	private boolean isQuotedPrintable(CharSequence line) {
		String start = line.subSequence(0, Math.min(line.length(), 300)).toString();
		PropertyHead head = head(start, colon(start));
		return head != null && head.quotedPrintable();
	}

	private void advance() throws IOException {
		this.blanksBefore = 0;
		String line = (this.gluedBegin != null) ? this.gluedBegin : this.lines.next();
		this.gluedBegin = null;
		for (; line != null; line = this.lines.next()) {
			line = line.startsWith(this.indent) ? line.substring(this.indent.length())
					: isMarker(line, "END") ? line.strip() : line;
			line = line.endsWith(this.padding) ? line.substring(0, line.length() - this.padding.length()) : line;
			if (!line.isEmpty()) {
				break;
			}
			this.blanksBefore++;
		}
		if (line != null && line.regionMatches(true, 0, "END:VCARD", 0, 9) && line.length() > 9) {
			Matcher glued = GLUED.matcher(line.strip());
			if (glued.matches()) {
				line = glued.group(1);
				this.gluedBegin = glued.group(2);
			}
		}
		this.ahead = line;
	}

	/** The first colon outside quotes; the very first one if a quote is never closed. */
	private static int colon(String line) {
		boolean quoted = false;
		for (int at = 0; at < line.length(); at++) {
			char c = line.charAt(at);
			if (c == ':' && !quoted) {
				return at;
			}
			quoted ^= c == '"';
		}
		return line.indexOf(':');
	}

	private @Nullable PropertyHead head(String line, int colon) {
		if (colon <= 0 || colon > LONGEST_HEAD) {
			return null;
		}
		if (this.heads.size() > CACHED_HEADS) {
			this.heads.clear();
		}
		return this.heads.computeIfAbsent(line.substring(0, colon), (raw) -> {
			boolean balanced = raw.chars().filter((c) -> c == '"').count() % 2 == 0;
			return Optional.ofNullable(PropertyHead.parse(balanced ? raw : raw.replace("\"", "")));
		}).orElse(null);
	}

	enum Kind {

		BEGIN, END, CONTENT

	}

	/**
	 * One unfolded line, still raw.
	 *
	 * @param blanksBefore the number of empty lines just before it
	 * @param head null if the line is no property
	 */
	public record Line(int number, int blanksBefore, Kind kind, String raw, @Nullable PropertyHead head,
			int valueStart) {

		public String value() {
			return this.raw.substring(this.valueStart);
		}

		boolean is(String name) {
			return this.head != null && this.head.property().is(name);
		}

	}

}
