package app.contacts.maintenance;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import javax.sql.DataSource;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

import app.contacts.settings.BackupSettings;
import app.contacts.support.Texts;

/**
 * Writes a back-up whenever the newest is too old. The folder is the only record, so a
 * restart neither skips one nor adds one.
 */
@Component
public class BackupSchedule {

	private static final Logger log = LoggerFactory.getLogger(BackupSchedule.class);

	private static final Duration RETRY_AFTER = Duration.ofMinutes(15);

	private static final Duration OVERDUE_AFTER = Duration.ofHours(1);

	private final Instant started = Instant.now();

	private final BackupSettings settings;

	private final DataSource database;

	private final Timer written;

	private final Timer failed;

	private volatile @Nullable Failure failure;

	BackupSchedule(BackupSettings settings, DataSource database, MeterRegistry meters) {
		this.settings = settings;
		this.database = database;
		this.written = meters.timer("contacts.backups", "outcome", "written");
		this.failed = meters.timer("contacts.backups", "outcome", "failed");
	}

	public void runIfDue() {
		runIfDue(Instant.now());
	}

	synchronized void runIfDue(Instant now) {
		Path directory = this.settings.directory();
		Failure last = this.failure;
		if (directory == null || (last != null && now.isBefore(last.time().toInstant().plus(RETRY_AFTER)))) {
			return;
		}
		BackupFolder folder = new BackupFolder(directory);
		Timer.Sample duration = Timer.start();
		try {
			if (newest(folder.list(), now).filter((time) -> now.isBefore(time.plus(this.settings.interval())))
				.isEmpty()) {
				log.info("Wrote the back-up {}",
						directory.resolve(folder.add(this.database, now, this.settings.keep())));
				duration.stop(this.written);
				this.failure = null;
			}
		}
		catch (IOException | SQLException | RuntimeException cause) {
			log.error("The scheduled back-up into {} failed: {}", directory, cause.toString());
			duration.stop(this.failed);
			this.failure = Failure.of(now, cause);
		}
	}

	/** Empty if none are scheduled. */
	public Optional<State> state() {
		return state(Instant.now());
	}

	Optional<State> state(Instant now) {
		return Optional.ofNullable(this.settings.directory()).map((directory) -> {
			try {
				return state(directory, new BackupFolder(directory).list(), this.failure, now);
			}
			catch (IOException cause) {
				return state(directory, List.of(), Failure.of(now, cause), now);
			}
		});
	}

	private State state(Path directory, List<BackupFile> files, @Nullable Failure last, Instant now) {
		Instant due = newest(files, now).map((time) -> time.plus(this.settings.interval())).orElse(this.started);
		return new State(directory, this.settings, files, due.atOffset(ZoneOffset.UTC),
				now.isAfter(due.plus(OVERDUE_AFTER)), last);
	}

	/** One from the future, left by a wrong clock, must not hold up the schedule. */
	private static Optional<Instant> newest(List<BackupFile> files, Instant now) {
		return files.stream().map((file) -> file.time().toInstant()).filter((time) -> !time.isAfter(now)).findFirst();
	}

	/**
	 * How the schedule stands.
	 *
	 * @param files newest first
	 * @param failure of the latest attempt
	 */
	public record State(Path directory, BackupSettings settings, List<BackupFile> files, OffsetDateTime due,
			boolean overdue, @Nullable Failure failure) {
	}

	public record Failure(OffsetDateTime time, String cause) {

		static Failure of(Instant time, Exception cause) {
			return new Failure(time.atOffset(ZoneOffset.UTC),
					Texts.line(cause.getClass().getSimpleName() + ": " + cause.getMessage(), 500));
		}

	}

}
