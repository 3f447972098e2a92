package app.contacts.transfer;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

import app.contacts.account.Account;
import app.contacts.format.ContactFile;
import app.contacts.format.Inspection;
import app.contacts.format.Inspection.Table;
import app.contacts.support.Secrets;
import app.contacts.support.Timestamps;

/** Remembers for each user what the columns under a header hold. */
@Repository
class ColumnMappings {

	static final int MOST = 50;

	private final JdbcClient jdbc;

	ColumnMappings(JdbcClient jdbc) {
		this.jdbc = jdbc;
	}

	/** The answers, completed by the caller's for the last file with the same header. */
	Answers recall(Path file, Inspection inspection, Answers answers) throws IOException {
		Optional<Table> table = inspection.table();
		if (table.isPresent() && !table.get().hasHeader() && answers.get("header").isEmpty()) {
			table = ContactFile.inspect(file, answers.with("header", "true").options()).table();
		}
		return table.filter(Table::hasHeader)
			.flatMap((it) -> this.jdbc
				.sql("SELECT answers FROM import_mapping WHERE account_id = ? AND header_digest = ?")
				.params(Account.current().id(), digest(it))
				.query(String.class)
				.optional())
			.map((earlier) -> answers.or(Answers.parse(earlier)).with("remember", "true"))
			.orElse(answers);
	}

	void remember(Table table, Answers answers) {
		if (!table.hasHeader() || answers.options().columns().isEmpty()) {
			return;
		}
		long account = Account.current().id();
		List<Object> values = List.of(answers.about(true).with("header", "true").query(), Timestamps.now(), account,
				digest(table));
		if (this.jdbc
			.sql("UPDATE import_mapping SET answers = ?, used_at = ? WHERE account_id = ? AND header_digest = ?")
			.params(values)
			.update() == 0) {
			this.jdbc.sql(
					"INSERT INTO import_mapping (answers, used_at, account_id, header_digest) VALUES (?, ?, ?, ?) ON CONFLICT DO NOTHING")
				.params(values)
				.update();
			this.jdbc
				.sql("""
						DELETE FROM import_mapping WHERE account_id = :account AND header_digest NOT IN
						(SELECT header_digest FROM import_mapping WHERE account_id = :account ORDER BY used_at DESC LIMIT :most)""")
				.param("account", account)
				.param("most", MOST)
				.update();
		}
	}

	private static String digest(Table table) {
		return Secrets.sha256(String.join("\n", table.headers()).strip().toLowerCase(Locale.ROOT));
	}

}
