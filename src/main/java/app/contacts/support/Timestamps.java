package app.contacts.support;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Objects;

import org.jspecify.annotations.Nullable;

/** Moves times to and from {@code TIMESTAMP WITH TIME ZONE} columns, in UTC. */
public final class Timestamps {

	private Timestamps() {
	}

	public static OffsetDateTime now() {
		return OffsetDateTime.now(ZoneOffset.UTC).truncatedTo(ChronoUnit.MICROS);
	}

	public static OffsetDateTime read(ResultSet row, String column) throws SQLException {
		return Objects.requireNonNull(readOptional(row, column));
	}

	public static @Nullable OffsetDateTime readOptional(ResultSet row, String column) throws SQLException {
		OffsetDateTime time = row.getObject(column, OffsetDateTime.class);
		return (time != null) ? time.withOffsetSameInstant(ZoneOffset.UTC) : null;
	}

}
