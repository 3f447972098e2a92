package app.contacts.database;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.Properties;

import org.h2.Driver;
import org.h2.engine.Database;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.datasource.AbstractDriverBasedDataSource;

/**
 * H2 inside this process. H2 forces no commit to the disk, and after a failed write it
 * stays closed for good; the connections from here mend both.
 */
final class EmbeddedDatabase extends AbstractDriverBasedDataSource {

	private static final Logger log = LoggerFactory.getLogger(EmbeddedDatabase.class);

	private @Nullable EmbeddedFile file;

	private int loginTimeout;

	EmbeddedDatabase(String url) {
		setUrl(url);
	}

	/** A pool that closes waits this long for a connection that it is still opening. */
	@Override
	public int getLoginTimeout() {
		return this.loginTimeout;
	}

	@Override
	public void setLoginTimeout(int seconds) {
		this.loginTimeout = seconds;
	}

	/** The file as it was last opened. */
	synchronized @Nullable EmbeddedFile file() {
		return this.file;
	}

	@Override
	protected synchronized Connection getConnectionFromDriver(Properties login) throws SQLException {
		EmbeddedFile known = this.file;
		if (known != null && known.abandonIfFailed()) {
			log.warn("The embedded database has closed itself after a failure. Opening it again.");
		}
		// If the file is gone, an empty database must not take its place.
		JdbcConnection connection = (JdbcConnection) Driver.load()
			.connect(getUrl() + ((known != null) ? ";IFEXISTS=TRUE" : ""), login);
		Database database = ((SessionLocal) connection.getSession()).getDatabase();
		if (known == null || !known.isOf(database)) {
			known = new EmbeddedFile(database);
			this.file = known;
		}
		return ForcingConnection.around(connection, known);
	}

}
