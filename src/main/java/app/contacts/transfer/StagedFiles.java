package app.contacts.transfer;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

import app.contacts.support.Problem;
import app.contacts.support.Spool;

/** Uploads that wait in the database. Only one chunk is in memory at a time. */
@Repository
class StagedFiles {

	/** Small, since H2 caches them and the collector cannot move large arrays aside. */
	static final int CHUNK = 128 * 1024;

	private final JdbcClient jdbc;

	StagedFiles(JdbcClient jdbc) {
		this.jdbc = jdbc;
	}

	void store(long job, Path file) throws IOException {
		try (InputStream in = Files.newInputStream(file)) {
			int ordinal = 0;
			for (byte[] chunk = in.readNBytes(CHUNK); chunk.length > 0; chunk = in.readNBytes(CHUNK)) {
				this.jdbc.sql("INSERT INTO import_chunk (job_id, ordinal, content) VALUES (?, ?, ?)")
					.params(job, ordinal++, chunk)
					.update();
			}
		}
	}

	/** The whole file, or "not found" if it is being removed. */
	Spool fetch(ImportJob job) throws IOException {
		return Spool.of((out) -> {
			for (int ordinal = 0; (long) ordinal * CHUNK < job.fileSize(); ordinal++) {
				out.write(this.jdbc.sql("SELECT content FROM import_chunk WHERE job_id = ? AND ordinal = ?")
					.params(job.id(), ordinal)
					.query((row, number) -> row.getBytes(1))
					.optional()
					.orElseThrow(Problem::notFound));
			}
		});
	}

	/** One by one, since H2 loads all rows that a statement deletes. */
	void delete(long job) {
		this.jdbc.sql("SELECT ordinal FROM import_chunk WHERE job_id = ?")
			.param(job)
			.query((row, number) -> row.getInt(1))
			.list()
			.forEach((ordinal) -> this.jdbc.sql("DELETE FROM import_chunk WHERE job_id = ? AND ordinal = ?")
				.params(job, ordinal)
				.update());
	}

}
