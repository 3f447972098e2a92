package app.contacts.transfer;

import java.time.Duration;
import java.util.List;

import org.springframework.stereotype.Component;

import app.contacts.account.Account;
import app.contacts.support.Chore;
import app.contacts.support.Timestamps;
import app.contacts.transfer.ImportJob.State;

/** Keeps uploads and reports few and short-lived. */
@Component
class ImportPurge implements Chore {

	static final int MAX_WAITING = 3;

	private static final int MAX_REPORTS = 10;

	private static final Duration LIFETIME = Duration.ofDays(1);

	private final ImportJobs jobs;

	private final StagedFiles files;

	ImportPurge(ImportJobs jobs, StagedFiles files) {
		this.jobs = jobs;
		this.files = files;
	}

	@Override
	public void tidyUp() {
		this.jobs.untouchedSince(Timestamps.now().minus(LIFETIME)).forEach(this::remove);
	}

	/** Drops the oldest, so that a forgotten preview never stands in anyone's way. */
	void trim(Account uploader) {
		List<ImportJob> all = this.jobs.of(uploader);
		all.stream().filter((job) -> job.state() == State.WAITING).skip(MAX_WAITING).forEach(this::discard);
		all.stream().filter(ImportJob::isOver).skip(MAX_REPORTS).forEach(this::discard);
	}

	/** False if the job has been started or has finished meanwhile. */
	boolean discard(ImportJob job) {
		boolean hidden = this.jobs.hide(job);
		if (hidden) {
			remove(job.id());
		}
		return hidden;
	}

	void remove(long job) {
		this.files.delete(job);
		this.jobs.delete(job);
	}

}
