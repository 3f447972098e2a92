package app.contacts.history;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Collectors;

import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

import app.contacts.access.ContactId;
import app.contacts.attachment.Attachments;
import app.contacts.card.Card;
import app.contacts.support.Problem;
import app.contacts.support.Timestamps;

/** Reads the table of earlier versions. */
@Repository
class Versions {

	private static final String COLUMNS = "contact_id, version, replaced_at, replaced_by, changed_fields, merged_from";

	private final JdbcClient jdbc;

	private final Attachments attachments;

	Versions(JdbcClient jdbc, Attachments attachments) {
		this.jdbc = jdbc;
		this.attachments = attachments;
	}

	List<Version> of(ContactId id, int before, int limit, List<UndoneMerges.Span> except) {
		String withheld = except.stream()
			.map((span) -> " AND (version <= " + span.before() + " OR version > " + span.last() + ")")
			.collect(Collectors.joining());
		return this.jdbc
			.sql("SELECT " + COLUMNS + " FROM contact_version WHERE contact_id = ? AND version < ?" + withheld
					+ " ORDER BY version DESC LIMIT ?")
			.params(id.value(), before, limit)
			.query((row, number) -> map(row))
			.list();
	}

	Version.WithCard get(ContactId id, int number) {
		return this.jdbc.sql("SELECT " + COLUMNS + ", vcard FROM contact_version WHERE contact_id = ? AND version = ?")
			.params(id.value(), number)
			.query((row, index) -> new Version.WithCard(map(row),
					Card.parse(this.attachments.attach(id, row.getString("vcard")))))
			.optional()
			.orElseThrow(Problem::notFound);
	}

	private static Version map(ResultSet row) throws SQLException {
		Long mergedFrom = row.getObject("merged_from", Long.class);
		return new Version(new ContactId(row.getLong("contact_id")), row.getInt("version"),
				Timestamps.read(row, "replaced_at"), row.getString("replaced_by"), row.getString("changed_fields"),
				(mergedFrom != null) ? new ContactId(mergedFrom) : null);
	}

}
