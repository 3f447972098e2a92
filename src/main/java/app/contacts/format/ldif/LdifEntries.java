package app.contacts.format.ldif;

import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;

import app.contacts.format.ContactFile;
import app.contacts.format.Problem;
import app.contacts.format.ldif.LdifEntry.Attribute;
import app.contacts.format.text.RawLines;

/**
 * Splits LDIF (RFC 2849) into its records. LDAP libraries fetch a value that is given by
 * URL, and refuse the names that Thunderbird writes.
 */
final class LdifEntries implements Closeable {

	private static final int MOST_LINES = 50_000;

	private static final int MOST_PROBLEMS = 20;

	private static final Pattern HEAD = Pattern
		.compile("([A-Za-z0-9][\\w.-]{0,99}+)(?:;[\\w;=*-]{0,200}+)?:([:<]?) *+");

	private final RawLines lines;

	private @Nullable String ahead;

	private int aheadNumber;

	LdifEntries(RawLines lines) throws IOException {
		this.lines = lines;
		advance();
	}

	/** Null at the end. */
	@Nullable LdifEntry next() throws IOException {
		while (this.ahead != null) {
			if (startsEntry(this.ahead) || !(this.ahead.isBlank() || isPreamble(this.ahead))) {
				return entry();
			}
			unfolded();
		}
		return null;
	}

	private static boolean startsEntry(String line) {
		return line.regionMatches(true, 0, "dn:", 0, 3);
	}

	/** Comments, the version, and what ldapsearch prints after its results. */
	private static boolean isPreamble(String line) {
		return Stream.of("#", "version:", "search:", "result:", "ref:", "```").anyMatch(line::startsWith);
	}

	private LdifEntry entry() throws IOException {
		int start = this.aheadNumber;
		List<Attribute> attributes = new ArrayList<>();
		List<Problem> problems = new ArrayList<>();
		long size = 0;
		int count = 0;
		do {
			int number = this.aheadNumber;
			String line = unfolded();
			size += line.length();
			if (!line.startsWith("#") && ++count <= MOST_LINES && size <= ContactFile.MAX_CARD_BYTES) {
				String problem = add(line, attributes);
				if (!problem.isEmpty() && problems.size() < MOST_PROBLEMS) {
					problems.add(new Problem(number, problem));
				}
			}
		}
		while (this.ahead != null && !this.ahead.isBlank() && !startsEntry(this.ahead));
		if (size > ContactFile.MAX_CARD_BYTES || count > MOST_LINES) {
			return new LdifEntry(start, List.of(), List.of(),
					"This entry " + ((count > MOST_LINES) ? "has more than 50,000 lines" : "is larger than 10 MB")
							+ " and was skipped.");
		}
		if (attributes.stream()
			.anyMatch((it) -> it.key().equals("changetype") && !it.raw().strip().equalsIgnoreCase("add"))) {
			return new LdifEntry(start, List.of(), List.of(),
					"This record changes or deletes an entry, and was skipped. Export the entries themselves.");
		}
		return new LdifEntry(start, attributes, problems, "");
	}

	/** Tells what is wrong with the line, if anything. It never quotes a value. */
	private static String add(String line, List<Attribute> attributes) {
		Matcher head = HEAD.matcher(line);
		if (!head.lookingAt()) {
			return "This line is no LDIF attribute, and was left out.";
		}
		String name = head.group(1);
		String value = line.substring(head.end());
		if (head.group(2).equals("<")) {
			return "The value of " + Problem.quote(name) + " is given by URL. It was not fetched.";
		}
		boolean base64 = head.group(2).equals(":");
		try {
			attributes.add(new Attribute(name, name.toLowerCase(Locale.ROOT),
					base64 ? new String(Base64.getDecoder().decode(value.replace(" ", "")), StandardCharsets.ISO_8859_1)
							: value,
					base64));
			return "";
		}
		catch (IllegalArgumentException ex) {
			return "The value of " + Problem.quote(name) + " is not the Base64 that it claims to be, and was left out.";
		}
	}

	/** A line past the limit for an entry is cut, a little past it. */
	private String unfolded() throws IOException {
		StringBuilder line = new StringBuilder(Objects.requireNonNullElse(this.ahead, ""));
		advance();
		while (this.ahead != null && this.ahead.startsWith(" ") && !line.isEmpty()) {
			if (line.length() <= ContactFile.MAX_CARD_BYTES) {
				line.append(this.ahead, 1, this.ahead.length());
			}
			advance();
		}
		return line.toString();
	}

	private void advance() throws IOException {
		this.ahead = this.lines.next();
		this.aheadNumber = this.lines.number();
	}

	double progress() {
		return this.lines.progress();
	}

	@Override
	public void close() throws IOException {
		this.lines.close();
	}

}
