package app.contacts.maintenance;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UTFDataFormatException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Types;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

import app.contacts.support.StartupFailure;
import app.contacts.support.Texts;

/** Streams what {@link DumpWriter} wrote into H2 or PostgreSQL. */
final class DumpReader {

	private static final int BATCH_ROWS = 1_000;

	/** A card with a photo can take megabytes. */
	private static final int BATCH_BYTES = 4 << 20;

	private final DataInputStream in;

	private final Connection connection;

	private final boolean postgres;

	private DumpReader(DataInputStream in, Connection connection) throws SQLException {
		this.in = in;
		this.connection = connection;
		this.postgres = connection.getMetaData().getDatabaseProductName().equals("PostgreSQL");
	}

	/** Reads the file to its checksum, and gives its schema version. */
	static String check(Path file) throws IOException {
		if (!Files.isRegularFile(file)) {
			throw new StartupFailure("There is no file " + file + ".");
		}
		try (InputStream raw = Files.newInputStream(file); DataInputStream in = unzip(raw)) {
			String version = readVersion(in);
			in.transferTo(OutputStream.nullOutputStream());
			return version;
		}
		catch (ZipException | EOFException | UTFDataFormatException damage) {
			throw damaged(file);
		}
	}

	private static StartupFailure damaged(Path file) {
		return new StartupFailure(file + " is not a back-up of Contacts, or it is damaged or cut short.");
	}

	/**
	 * Replaces all rows, in the caller's transaction, and gives their number. The schema
	 * must be that of the file.
	 */
	static long load(Path file, Connection connection) throws IOException, SQLException {
		try (InputStream raw = Files.newInputStream(file); DataInputStream in = unzip(raw)) {
			readVersion(in);
			return new DumpReader(in, connection).readAll();
		}
		catch (ZipException | EOFException | UTFDataFormatException damage) {
			throw damaged(file);
		}
	}

	private static DataInputStream unzip(InputStream raw) throws IOException {
		return new DataInputStream(new BufferedInputStream(new GZIPInputStream(raw, 1 << 16)));
	}

	private static String readVersion(DataInputStream in) throws IOException {
		if (!in.readUTF().equals(DumpWriter.SIGNATURE)) {
			throw new ZipException("Another kind of file");
		}
		return in.readUTF();
	}

	private long readAll() throws IOException, SQLException {
		List<Table> tables = Table.parentsFirst(this.connection);
		// Migrations seed some rows, which the file has too.
		for (int i = tables.size() - 1; i >= 0; i--) {
			execute("DELETE FROM " + Table.quote(tables.get(i).name()));
		}
		Map<String, Table> byHeading = tables.stream().collect(Collectors.toMap(Table::heading, Function.identity()));
		long rows = 0;
		for (int left = this.in.readInt(); left > 0; left--) {
			String heading = this.in.readUTF();
			Table table = byHeading.get(heading);
			if (table == null) {
				throw new StartupFailure("Nothing was copied: the new database has no table " + heading + ".");
			}
			rows += readTable(table);
		}
		while (this.in.readBoolean()) {
			String name = Table.quote(this.in.readUTF());
			String column = this.in.readUTF();
			execute((column.isEmpty() ? "ALTER SEQUENCE " + name
					: "ALTER TABLE " + name + " ALTER COLUMN " + Table.quote(column)) + " RESTART WITH "
					+ this.in.readLong());
		}
		return rows;
	}

	private long readTable(Table table) throws IOException {
		try (PreparedStatement insert = this.connection.prepareStatement(table.insert())) {
			long rows = 0;
			long bytes = 0;
			while (this.in.readBoolean()) {
				for (int i = 0; i < table.columns().size(); i++) {
					bytes += readValue(insert, i + 1, table.columns().get(i));
				}
				insert.addBatch();
				rows++;
				if (rows % BATCH_ROWS == 0 || bytes > BATCH_BYTES) {
					insert.executeBatch();
					bytes = 0;
				}
			}
			insert.executeBatch();
			return rows;
		}
		catch (SQLException failure) {
			// A batch's own message quotes its rows instead of the reason.
			SQLException reason = Objects.requireNonNullElse(failure.getNextException(), failure);
			throw new StartupFailure("Nothing was copied: the table " + table.name() + " could not be filled. "
					+ Texts.line(String.valueOf(reason.getMessage()), 300));
		}
	}

	private int readValue(PreparedStatement insert, int position, Table.Column column)
			throws IOException, SQLException {
		int length = this.in.readInt();
		byte[] value = (length < 0) ? null : this.in.readNBytes(length);
		if (length != ((value != null) ? value.length : DumpWriter.NULL)) {
			throw new EOFException("No value has this length");
		}
		if (column.binary()) {
			insert.setBytes(position, value);
		}
		else {
			// PostgreSQL converts text to the column's type only when it is sent untyped.
			insert.setObject(position, (value != null) ? new String(value, StandardCharsets.UTF_8) : null,
					this.postgres ? Types.OTHER : Types.VARCHAR);
		}
		return Math.max(length, 0);
	}

	private void execute(String sql) throws SQLException {
		try (Statement statement = this.connection.createStatement()) {
			statement.execute(sql);
		}
	}

}
