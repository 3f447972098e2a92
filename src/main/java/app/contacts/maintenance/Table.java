package app.contacts.maintenance;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Types;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

import app.contacts.database.Migrations;

/**
 * A table as the database describes it, so that a new migration needs no change here.
 *
 * @param parents the other tables that its foreign keys point to
 * @param selfReferences the columns that point to rows of this table
 */
record Table(String name, List<Column> columns, Set<String> parents, List<String> selfReferences) {

	static Set<String> names(Connection connection) throws SQLException {
		Set<String> names = new TreeSet<>();
		try (ResultSet tables = connection.getMetaData()
			.getTables(null, connection.getSchema(), "%", new String[] { "TABLE" })) {
			while (tables.next()) {
				names.add(tables.getString("TABLE_NAME"));
			}
		}
		return names;
	}

	/** All but Flyway's, in an order in which they can be filled. */
	static List<Table> parentsFirst(Connection connection) throws SQLException {
		List<Table> waiting = new ArrayList<>();
		for (String name : names(connection)) {
			if (!name.equals(Migrations.HISTORY)) {
				waiting.add(describe(connection, name));
			}
		}
		Map<String, Table> ordered = new LinkedHashMap<>();
		while (!waiting.isEmpty()) {
			Table next = waiting.stream()
				.filter((table) -> ordered.keySet().containsAll(table.parents()))
				.findFirst()
				.orElseThrow(() -> new SQLException(
						"Foreign keys form a cycle among " + waiting.stream().map(Table::name).toList()));
			waiting.remove(next);
			ordered.put(next.name(), next);
		}
		return List.copyOf(ordered.values());
	}

	static String quote(String name) {
		return '"' + name.replace("\"", "\"\"") + '"';
	}

	/** Such as {@code "book" ("id", "name")}. */
	String heading() {
		return quote(this.name) + " (" + columnList() + ")";
	}

	/**
	 * Together these read every row; parents come first in a tree of two levels, as that
	 * of the ACLs is.
	 */
	List<String> selects() {
		String all = "SELECT " + columnList() + " FROM " + quote(this.name);
		if (this.selfReferences.isEmpty()) {
			return List.of(all);
		}
		String root = this.selfReferences.stream()
			.map((column) -> quote(column) + " IS NULL")
			.collect(Collectors.joining(" AND "));
		return List.of(all + " WHERE " + root, all + " WHERE NOT (" + root + ")");
	}

	String insert() {
		return "INSERT INTO " + heading() + " VALUES ("
				+ String.join(", ", Collections.nCopies(this.columns.size(), "?")) + ")";
	}

	private String columnList() {
		return this.columns.stream().map((column) -> quote(column.name())).collect(Collectors.joining(", "));
	}

	private static Table describe(Connection connection, String name) throws SQLException {
		List<Column> columns = new ArrayList<>();
		try (Statement statement = connection.createStatement();
				ResultSet none = statement.executeQuery("SELECT * FROM " + quote(name) + " WHERE FALSE")) {
			ResultSetMetaData shape = none.getMetaData();
			for (int i = 1; i <= shape.getColumnCount(); i++) {
				columns.add(new Column(shape.getColumnName(i),
						Set.of(Types.BINARY, Types.VARBINARY).contains(shape.getColumnType(i))));
			}
		}
		Set<String> parents = new TreeSet<>();
		List<String> selfReferences = new ArrayList<>();
		try (ResultSet keys = connection.getMetaData().getImportedKeys(null, connection.getSchema(), name)) {
			while (keys.next()) {
				String parent = keys.getString("PKTABLE_NAME");
				if (parent.equals(name)) {
					selfReferences.add(keys.getString("FKCOLUMN_NAME"));
				}
				else {
					parents.add(parent);
				}
			}
		}
		return new Table(name, columns, parents, selfReferences);
	}

	/** What is not binary travels as text, which both databases convert back. */
	record Column(String name, boolean binary) {
	}

}
