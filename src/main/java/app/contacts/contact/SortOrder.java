package app.contacts.contact;

import java.nio.ByteBuffer;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Locale;

import app.contacts.support.Problem;
import app.contacts.support.Timestamps;

/** The orders of a list. Each has an index for all contacts, and one for a book. */
public enum SortOrder {

	NAME("Name", "sort_key"), FAMILY("Family name", "family_key"), ORGANIZATION("Organization", "organization_key"),

	/** Newest first. */
	CHANGED("Last change", "updated_at");

	/** In microseconds: the year 5138, which both databases can hold. */
	private static final long LATEST = 100_000_000_000_000_000L;

	private final String label;

	private final String column;

	SortOrder(String label, String column) {
		this.label = label;
		this.column = column;
	}

	public static SortOrder named(String key) {
		return Arrays.stream(values())
			.filter((order) -> order.key().equals(key))
			.findFirst()
			.orElseThrow(() -> Problem.invalid("sort", "A list is sorted by name, family, organization or changed."));
	}

	/** As in an address. */
	public String key() {
		return name().toLowerCase(Locale.ROOT);
	}

	public String label() {
		return this.label;
	}

	public boolean isAlphabetical() {
		return this != CHANGED;
	}

	String column() {
		return "c." + this.column;
	}

	/** The place of a row that has {@link #column()} as {@code place}. */
	Cursor cursor(ResultSet row) throws SQLException {
		byte[] key = isAlphabetical() ? row.getBytes("place")
				: ByteBuffer.allocate(Long.BYTES)
					.putLong(ChronoUnit.MICROS.between(Instant.EPOCH, Timestamps.read(row, "place").toInstant()))
					.array();
		return Cursor.at(key, row.getLong("id"));
	}

	/** What {@link #column()} holds at that place. */
	Object valueAt(Cursor cursor) {
		byte[] key = cursor.sortKey();
		if (isAlphabetical()) {
			return key;
		}
		long micros = (key.length == Long.BYTES) ? ByteBuffer.wrap(key).getLong() : -1;
		if (micros < 0 || micros > LATEST) {
			throw Cursor.unknown();
		}
		return Instant.EPOCH.plus(micros, ChronoUnit.MICROS).atOffset(ZoneOffset.UTC);
	}

}
