package app.contacts.shell;

import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.stereotype.Service;

/** Whether this node can do its work. */
@Service
public class HealthService {

	private final JdbcClient jdbc;

	HealthService(JdbcClient jdbc) {
		this.jdbc = jdbc;
	}

	@PreAuthorize("permitAll")
	public boolean databaseAnswers() {
		try {
			return this.jdbc.sql("SELECT COUNT(*) FROM acl_class").query(Integer.class).single() > 0;
		}
		catch (DataAccessException unreachable) {
			return false;
		}
	}

}
