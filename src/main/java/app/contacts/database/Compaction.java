package app.contacts.database;

import java.sql.SQLException;
import java.time.Duration;
import javax.sql.DataSource;

import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/**
 * Shrinks the embedded database's file while nobody writes. H2's own housekeeping gives
 * up before the space that a burst of changes left behind may be used again.
 */
@Component
public class Compaction {

	private static final Duration QUIET = Duration.ofSeconds(10);

	private static final long NOT_WORTH_IT = 2 << 20;

	/** A step can grow the file, and only a later one shrink it. */
	private static final int MAX_STEPS_IN_VAIN = 24;

	private final @Nullable EmbeddedDatabase database;

	private long smallest = Long.MAX_VALUE;

	private int stepsInVain;

	private long lastWrite;

	Compaction(DataSource pool) throws SQLException {
		this.database = pool.isWrapperFor(EmbeddedDatabase.class) ? pool.unwrap(EmbeddedDatabase.class) : null;
	}

	/** Works for a second or so. */
	public void runIfQuiet() {
		long until = System.nanoTime() + Duration.ofSeconds(1).toNanos();
		boolean more = true;
		while (more && System.nanoTime() - until < 0) {
			more = isQuiet() && step();
		}
	}

	/** Whether there was anything to do. */
	boolean step() {
		EmbeddedFile file = file();
		if (file == null || file.size() < NOT_WORTH_IT || !file.isWasteful()) {
			this.smallest = Long.MAX_VALUE;
			return false;
		}
		if (this.stepsInVain >= MAX_STEPS_IN_VAIN) {
			return false;
		}
		file.compact();
		this.stepsInVain = (file.size() < this.smallest) ? 0 : this.stepsInVain + 1;
		this.smallest = Math.min(this.smallest, file.size());
		return true;
	}

	private boolean isQuiet() {
		EmbeddedFile file = file();
		if (file != null && file.writtenAt() != this.lastWrite) {
			this.lastWrite = file.writtenAt();
			this.stepsInVain = 0;
		}
		return System.nanoTime() - this.lastWrite > QUIET.toNanos();
	}

	private @Nullable EmbeddedFile file() {
		EmbeddedFile file = (this.database != null) ? this.database.file() : null;
		return (file == null || file.isClosed()) ? null : file;
	}

}
