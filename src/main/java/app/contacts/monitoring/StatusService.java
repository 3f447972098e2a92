package app.contacts.monitoring;

import java.nio.file.Path;
import java.util.Optional;

import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

import app.contacts.account.ForAdministrators;
import app.contacts.database.Databases;
import app.contacts.maintenance.BackupSchedule;
import app.contacts.settings.Settings;

/** What the page "Server" shows. */
@Service
public class StatusService {

	private final Settings settings;

	private final BackupSchedule backups;

	private final JdbcClient jdbc;

	StatusService(Settings settings, BackupSchedule backups, JdbcClient jdbc) {
		this.settings = settings;
		this.backups = backups;
		this.jdbc = jdbc;
	}

	@ForAdministrators
	public Storage storage() {
		if (this.settings.databaseUrl().isEmpty()) {
			Path file = Databases.embeddedFile(this.settings.dataDir());
			return new Storage(file.toString(), true, Size.of(file), Size.freeAt(file));
		}
		return this.settings.isPostgres()
				? new Storage("PostgreSQL", false, new Size(
						this.jdbc.sql("SELECT pg_database_size(current_database())").query(Long.class).single()), null)
				: new Storage("H2, at contacts.db.url", false, null, null);
	}

	@ForAdministrators
	public Optional<BackupSchedule.State> backups() {
		return this.backups.state();
	}

	/** What cannot be known from here is null. */
	public record Storage(String place, boolean embedded, @Nullable Size size, @Nullable Size free) {

		/** An upgrade works on a copy of the file. */
		public boolean isShortOfSpace() {
			return this.size != null && this.free != null && this.free.bytes() < 2 * this.size.bytes();
		}

	}

}
