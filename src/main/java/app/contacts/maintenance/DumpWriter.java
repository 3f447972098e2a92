package app.contacts.maintenance;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import javax.sql.DataSource;

import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

import app.contacts.database.Migrations;

/**
 * Streams one snapshot of the embedded database to a file, while others go on writing.
 * The file is gzip, for its checksum, around: a signature, the schema version, each table
 * with its rows, and the next value of each counter. It holds no SQL to run.
 */
final class DumpWriter {

	static final String SIGNATURE = "Contacts back-up, format 1";

	/** The length that stands for SQL's null. */
	static final int NULL = -1;

	/** A sequence has no column. */
	private static final String COUNTERS = """
			SELECT sequence_name, '', base_value FROM information_schema.sequences WHERE sequence_schema = CURRENT_SCHEMA
			UNION ALL
			SELECT table_name, column_name, identity_base FROM information_schema.columns
			WHERE table_schema = CURRENT_SCHEMA AND is_identity = 'YES'""";

	private DumpWriter() {
	}

	static void write(DataSource database, Path file) throws IOException, SQLException {
		try (Connection connection = database.getConnection();
				Statement statement = connection.createStatement();
				DataOutputStream out = new DataOutputStream(
						new BufferedOutputStream(new GZIPOutputStream(Files.newOutputStream(file), 1 << 16)))) {
			// At this level H2 shows all tables as they were at the first statement.
			connection.setTransactionIsolation(Connection.TRANSACTION_SERIALIZABLE);
			connection.setAutoCommit(false);
			// Otherwise H2 gathers a whole result before it hands over the first row.
			statement.execute("SET LAZY_QUERY_EXECUTION TRUE");
			try {
				out.writeUTF(SIGNATURE);
				out.writeUTF(Migrations.version(JdbcClient.create(new SingleConnectionDataSource(connection, true))));
				List<Table> tables = Table.parentsFirst(connection);
				out.writeInt(tables.size());
				for (Table table : tables) {
					writeTable(table, statement, out);
				}
				writeCounters(statement, out);
			}
			finally {
				connection.rollback();
				statement.execute("SET LAZY_QUERY_EXECUTION FALSE");
			}
		}
	}

	private static void writeTable(Table table, Statement statement, DataOutputStream out)
			throws IOException, SQLException {
		out.writeUTF(table.heading());
		for (String select : table.selects()) {
			try (ResultSet rows = statement.executeQuery(select)) {
				while (rows.next()) {
					out.writeBoolean(true);
					for (int i = 0; i < table.columns().size(); i++) {
						writeValue(table.columns().get(i).binary() ? rows.getBytes(i + 1) : utf8(rows.getString(i + 1)),
								out);
					}
				}
			}
		}
		out.writeBoolean(false);
	}

	private static void writeValue(byte @Nullable [] value, DataOutputStream out) throws IOException {
		out.writeInt((value != null) ? value.length : NULL);
		if (value != null) {
			out.write(value);
		}
	}

	private static byte @Nullable [] utf8(@Nullable String text) {
		return (text != null) ? text.getBytes(StandardCharsets.UTF_8) : null;
	}

	/** Counters stand outside the snapshot; read last, they are past every id in it. */
	private static void writeCounters(Statement statement, DataOutputStream out) throws IOException, SQLException {
		try (ResultSet counters = statement.executeQuery(COUNTERS)) {
			while (counters.next()) {
				out.writeBoolean(true);
				out.writeUTF(counters.getString(1));
				out.writeUTF(counters.getString(2));
				out.writeLong(counters.getLong(3));
			}
		}
		out.writeBoolean(false);
	}

}
