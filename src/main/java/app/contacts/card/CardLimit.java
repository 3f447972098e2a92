package app.contacts.card;

import java.util.Arrays;
import java.util.Locale;

import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;

import app.contacts.card.Property.Parameter;
import app.contacts.support.Problem;

/**
 * How much a card may hold, so that every accepted one can be shown, edited and exported.
 */
public enum CardLimit {

	/** Few enough for the form, which sends up to eight fields for a line. */
	LINES(2_000, "lines"),

	TAGS(1_000, "tags"),

	NICKNAMES(100, "nicknames"),

	PARTS(100, "parts in one name, organization or address"),

	PARAMETERS(10_000, "vCard parameters"),

	TEXT(1_000_000, "characters of text");

	/**
	 * So that a name or a number can be corrected in a card that has too much text
	 * already.
	 */
	private static final int TEXT_OF_A_CORRECTION = 1_000;

	private final int most;

	private final String unit;

	CardLimit(int most, String unit) {
		this.most = most;
		this.unit = unit;
	}

	/**
	 * Refuses a card that is past a limit, unless it is no larger there than the stored
	 * one.
	 * @param stored the card that it replaces, which may be older than the limits
	 */
	public static void check(Card card, @Nullable Card stored) {
		for (CardLimit limit : values()) {
			long size = limit.sizeOf(card);
			if (size > limit.most && (stored == null || size > limit.allowedAfter(stored))) {
				throw new Problem(HttpStatus.CONTENT_TOO_LARGE,
						String.format(Locale.ENGLISH, "A contact can have %,d %s at most, and this one would have %,d.",
								limit.most, limit.unit, size));
			}
		}
	}

	public static boolean areKeptBy(Card card) {
		return Arrays.stream(values()).allMatch((limit) -> limit.sizeOf(card) <= limit.most);
	}

	public int most() {
		return this.most;
	}

	private long allowedAfter(Card stored) {
		long size = sizeOf(stored);
		return (this == TEXT && size > this.most) ? size + TEXT_OF_A_CORRECTION : size;
	}

	private long sizeOf(Card card) {
		long size = 0;
		for (Property line : card.properties()) {
			size = (this == PARTS) ? Math.max(size, sizeOf(line)) : size + sizeOf(line);
		}
		return size;
	}

	private long sizeOf(Property line) {
		return switch (this) {
			case LINES -> isMember(line) ? 0 : 1;
			case TAGS -> line.is("CATEGORIES") ? Text.count(line.value(), ',') : 0;
			case NICKNAMES -> line.is("NICKNAME") ? Text.count(line.value(), ',') : 0;
			case PARTS -> (line.is("N") || line.is("ORG") || line.is("ADR")) ? Text.count(line.value(), ';') : 0;
			case PARAMETERS -> line.parameters().size();

			case TEXT -> isMember(line) ? 0 : headLength(line) + (line.isFile() ? 0 : line.value().length());
		};
	}

	/**
	 * A group's members are never shown as lines, and are limited by the size of the
	 * whole card.
	 */
	private static boolean isMember(Property line) {
		return GroupCard.isMember(line);
	}

	private static long headLength(Property line) {
		long length = (long) line.group().length() + line.name().length();
		for (Parameter parameter : line.parameters()) {
			length += parameter.name().length() + parameter.value().length();
		}
		return length;
	}

}
