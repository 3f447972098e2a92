package app.contacts.selection;

import java.util.List;

import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

import app.contacts.support.Chore;
import app.contacts.support.Secrets;
import app.contacts.support.Timestamps;

/** The progress of jobs, in the database so that every node can show and stop them. */
@Repository
class Jobs implements Chore {

	private static final String SELECT = "SELECT id, total, handled, heard_at, next_path, outcome, undo_path FROM selection_job WHERE account_id = ?";

	private final JdbcClient jdbc;

	Jobs(JdbcClient jdbc) {
		this.jdbc = jdbc;
	}

	Job create(long account, int total, int handled, String nextPath) {
		Job job = new Job(Secrets.random(), total, handled, Timestamps.now(), nextPath, "", "");
		this.jdbc.sql(
				"INSERT INTO selection_job (id, account_id, total, handled, heard_at, next_path) VALUES (?, ?, ?, ?, ?, ?)")
			.params(job.id(), account, total, handled, job.heardAt(), nextPath)
			.update();
		return job;
	}

	List<Job> of(long account) {
		return this.jdbc.sql(SELECT)
			.param(account)
			.query((row, number) -> new Job(row.getString("id"), row.getInt("total"), row.getInt("handled"),
					Timestamps.read(row, "heard_at"), row.getString("next_path"), row.getString("outcome"),
					row.getString("undo_path")))
			.list();
	}

	/** Tells whether to go on. */
	boolean report(Job job, int handled) {
		return this.jdbc.sql("UPDATE selection_job SET handled = ?, heard_at = ? WHERE id = ? AND NOT stop_asked")
			.params(handled, Timestamps.now(), job.id())
			.update() > 0;
	}

	void askToStop(Job job) {
		this.jdbc.sql("UPDATE selection_job SET stop_asked = TRUE WHERE id = ?").param(job.id()).update();
	}

	void end(Job job, int handled, String outcome, String undoPath) {
		this.jdbc.sql("UPDATE selection_job SET handled = ?, outcome = ?, undo_path = ? WHERE id = ?")
			.params(handled, outcome, undoPath, job.id())
			.update();
	}

	@Override
	public void tidyUp() {
		this.jdbc.sql("DELETE FROM selection_job WHERE heard_at < ?").param(Timestamps.now().minusDays(1)).update();
	}

}
