package app.contacts.transfer;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.support.GeneratedKeyHolder;
import org.springframework.jdbc.support.KeyHolder;
import org.springframework.stereotype.Repository;

import app.contacts.access.BookId;
import app.contacts.account.Account;
import app.contacts.support.Batches;
import app.contacts.support.Problem;
import app.contacts.support.Texts;
import app.contacts.support.Timestamps;
import app.contacts.transfer.ImportJob.State;
import app.contacts.transfer.ImportReport.LineProblem;
import app.contacts.transfer.match.Written;

/**
 * The jobs and their reports. Each change of state names the state that it expects, which
 * is what keeps double clicks and several nodes apart.
 */
@Repository
class ImportJobs {

	/** A run that is silent for this long counts as dead, and can no longer finish. */
	static final Duration SILENCE = Duration.ofMinutes(1);

	private static final String ALIVE = "(state = 'RUNNING' AND touched_at > :silent)";

	private static final String WAITING = "(state = 'WAITING' OR (state = 'RUNNING' AND touched_at <= :silent))";

	private final JdbcClient jdbc;

	private final JdbcTemplate batches;

	ImportJobs(JdbcClient jdbc, JdbcTemplate batches) {
		this.jdbc = jdbc;
		this.batches = batches;
	}

	/** Hidden until {@link #show} says that its file is complete. */
	long insert(Account uploader, BookId book, String fileName, long size) {
		KeyHolder key = new GeneratedKeyHolder();
		this.jdbc.sql(
				"INSERT INTO import_job (account_id, book_id, file_name, file_size, touched_at) VALUES (?, ?, ?, ?, ?)")
			.params(uploader.id(), book.value(), fileName, size, Timestamps.now())
			.update(key, "id");
		return Objects.requireNonNull(key.getKey()).longValue();
	}

	void show(long id, Answers answers) {
		this.jdbc.sql("UPDATE import_job SET state = 'WAITING', answers = ? WHERE id = ?")
			.params(answers.query(), id)
			.update();
	}

	/** Newest first. */
	List<ImportJob> of(Account uploader) {
		return this.jdbc.sql("SELECT * FROM import_job WHERE account_id = ? AND state <> 'HIDDEN' ORDER BY id DESC")
			.param(uploader.id())
			.query(ImportJobs::map)
			.list();
	}

	void setAnswers(ImportJob job, Answers answers) {
		change(job, "answers = :answers, failure = '', state = 'WAITING'", WAITING, Map.of("answers", answers.query()));
	}

	/** The job as it runs; empty if another request has started it. */
	Optional<ImportJob> start(ImportJob job, Answers answers) {
		boolean started = change(job,
				"answers = :answers, failure = '', state = 'RUNNING', bytes_read = 0, attempt = attempt + 1", WAITING,
				Map.of("answers", answers.query()));
		return started ? Optional.of(new ImportJob(job.id(), job.book(), job.fileName(), job.fileSize(), answers,
				State.RUNNING, job.attempt() + 1, "", 0, Timestamps.now())) : Optional.empty();
	}

	/** False if the run was cancelled or given up. */
	boolean advance(ImportJob job, long bytesRead) {
		return change(job, "bytes_read = :bytes", ALIVE, Map.of("bytes", bytesRead));
	}

	void fail(ImportJob job, String why) {
		change(job, "state = 'WAITING', failure = :why", ALIVE, Map.of("why", Texts.line(why, 2_000)));
	}

	/** False if the run was cancelled or given up. */
	boolean finish(ImportJob job, ImportReport report, Written written) {
		if (!change(job,
				"state = 'DONE', created = :created, updated = :updated, skipped = :skipped, unrecognised = :columns",
				ALIVE, Map.of("created", report.created(), "updated", report.updated(), "skipped", report.skipped(),
						"columns", String.join("\n", report.unrecognisedColumns())))) {
			return false;
		}
		List<Object[]> rows = new ArrayList<>();
		for (LineProblem problem : report.problems()) {
			rows.add(new Object[] { job.id(), rows.size(), problem.line(), problem.message() });
		}
		this.batches.batchUpdate("INSERT INTO import_problem (job_id, ordinal, line, message) VALUES (?, ?, ?, ?)",
				rows);
		for (List<Written.Run> some : Batches.of(written.runs(), 1_000)) {
			this.batches.batchUpdate(
					"INSERT INTO import_change (job_id, first_id, last_id, version) VALUES (?, ?, ?, ?)",
					some.stream()
						.map((run) -> new Object[] { job.id(), run.first(), run.last(), run.version() })
						.toList());
		}
		return true;
	}

	List<Written.Run> written(ImportJob job) {
		return this.jdbc.sql("SELECT first_id, last_id, version FROM import_change WHERE job_id = ? ORDER BY first_id")
			.param(job.id())
			.query((row, number) -> new Written.Run(row.getLong(1), row.getLong(2), row.getInt(3)))
			.list();
	}

	/** False if it is not done, or has been undone already. */
	boolean markUndone(ImportJob job) {
		return this.jdbc.sql("UPDATE import_job SET undone = TRUE WHERE id = ? AND state = 'DONE' AND NOT undone")
			.param(job.id())
			.update() > 0;
	}

	ImportReport report(ImportJob job) {
		List<LineProblem> problems = this.jdbc
			.sql("SELECT line, message FROM import_problem WHERE job_id = ? ORDER BY ordinal")
			.param(job.id())
			.query((row, number) -> new LineProblem(row.getInt(1), row.getString(2)))
			.list();
		return this.jdbc.sql("SELECT created, updated, skipped, unrecognised FROM import_job WHERE id = ?")
			.param(job.id())
			.query((row, number) -> new ImportReport(row.getInt(1), row.getInt(2), row.getInt(3), problems,
					row.getString(4).lines().toList()))
			.optional()
			.orElseThrow(Problem::notFound);
	}

	/**
	 * Ends a run as well. False if the job has been started or has finished meanwhile.
	 */
	boolean hide(ImportJob job) {
		return change(job, "state = 'HIDDEN'", job.isOver() ? "state = 'DONE'" : "state <> 'DONE'", Map.of());
	}

	List<Long> untouchedSince(OffsetDateTime time) {
		return this.jdbc.sql("SELECT id FROM import_job WHERE touched_at < ?")
			.param(time)
			.query((row, number) -> row.getLong(1))
			.list();
	}

	void delete(long id) {
		this.jdbc.sql("DELETE FROM import_job WHERE id = ?").param(id).update();
	}

	private boolean change(ImportJob job, String assignments, String condition, Map<String, ?> values) {
		OffsetDateTime now = Timestamps.now();
		return this.jdbc
			.sql("UPDATE import_job SET touched_at = :now, " + assignments
					+ " WHERE id = :id AND attempt = :attempt AND " + condition)
			.params(values)
			.params(Map.of("now", now, "silent", now.minus(SILENCE), "id", job.id(), "attempt", job.attempt()))
			.update() > 0;
	}

	private static ImportJob map(ResultSet row, int number) throws SQLException {
		State state = row.getBoolean("undone") ? State.UNDONE : State.valueOf(row.getString("state"));
		OffsetDateTime touched = Timestamps.read(row, "touched_at");
		boolean dead = state == State.RUNNING && !touched.isAfter(Timestamps.now().minus(SILENCE));
		return new ImportJob(row.getLong("id"), new BookId(row.getLong("book_id")), row.getString("file_name"),
				row.getLong("file_size"), Answers.parse(row.getString("answers")), dead ? State.WAITING : state,
				row.getInt("attempt"), dead ? ImportJob.INTERRUPTED : row.getString("failure"),
				row.getLong("bytes_read"), touched);
	}

}
