package app.contacts.benchmark;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.sql.DataSource;

import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** Fills PostgreSQL as a restore would: COPY in place of INSERT, and indexes last. */
final class PostgresLoader extends JdbcTemplate {

	private static final Pattern INSERT = Pattern.compile("INSERT INTO (.+) VALUES \\([?, ]+\\)", Pattern.DOTALL);

	private PostgresLoader(Connection connection) {
		super(new SingleConnectionDataSource(connection, true));
	}

	static void load(Company company, DataSource database) throws SQLException {
		try (Connection connection = database.getConnection()) {
			PostgresLoader loader = new PostgresLoader(connection);
			// The role of a replica checks no foreign keys.
			loader.execute("SET session_replication_role = replica; SET maintenance_work_mem = '1GB'");
			List<String> rebuild = loader.dropIndexes();
			new Seeder(company, loader).seed();
			rebuild.forEach(loader::execute);
			loader.execute("VACUUM ANALYZE");
			loader.execute("CHECKPOINT");
		}
	}

	/** Returns the statements that bring them back. Seeding itself looks counters up. */
	private List<String> dropIndexes() {
		List<Map<String, Object>> indexes = queryForList("""
				SELECT 'DROP INDEX ' || indexname AS remove, indexdef AS rebuild FROM pg_indexes
				WHERE schemaname = 'public' AND indexdef NOT LIKE 'CREATE UNIQUE%' AND tablename <> 'tag_count'
				UNION ALL
				SELECT 'ALTER TABLE contact_term DROP CONSTRAINT ' || conname,
				       'ALTER TABLE contact_term ADD ' || pg_get_constraintdef(oid)
				FROM pg_constraint WHERE conrelid = 'contact_term'::regclass AND contype = 'p'""");
		indexes.forEach((index) -> execute((String) index.get("remove")));
		return indexes.stream().map((index) -> (String) index.get("rebuild")).toList();
	}

	@Override
	public int[] batchUpdate(String sql, List<? extends Object[]> rows) {
		Matcher insert = INSERT.matcher(sql);
		if (!insert.matches()) {
			return super.batchUpdate(sql, rows);
		}
		StringBuilder text = new StringBuilder();
		for (Object[] row : rows) {
			for (int i = 0; i < row.length; i++) {
				text.append(cell(row[i])).append((i < row.length - 1) ? ',' : '\n');
			}
		}
		execute((Connection connection) -> {
			try {
				return connection.unwrap(PGConnection.class)
					.getCopyAPI()
					.copyIn("COPY " + insert.group(1) + " FROM STDIN (FORMAT csv)",
							new ByteArrayInputStream(text.toString().getBytes(StandardCharsets.UTF_8)));
			}
			catch (IOException ex) {
				throw new UncheckedIOException(ex);
			}
		});
		return IntStream.generate(() -> 1).limit(rows.size()).toArray();
	}

	private static String cell(@Nullable Object value) {
		if (value instanceof byte[] bytes) {
			return "\\x" + HexFormat.of().formatHex(bytes);
		}
		return (value instanceof String text) ? '"' + text.replace("\"", "\"\"") + '"' : Objects.toString(value, "");
	}

}
