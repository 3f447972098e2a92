package app.contacts.transfer;

import java.io.IOException;
import java.time.Duration;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.dao.DataAccessException;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.scheduling.concurrent.ThreadPoolTaskScheduler;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.stereotype.Component;

import app.contacts.access.Hidden;
import app.contacts.access.Permissions;
import app.contacts.access.Right;
import app.contacts.account.Accounts;
import app.contacts.account.LastingSignIn;
import app.contacts.support.Problem;
import app.contacts.support.Spool;
import app.contacts.transfer.match.Written;
import app.contacts.web.Failures;

/** Runs this node's background imports, and tells the database that they are alive. */
@Component
class ImportRunner implements DisposableBean {

	private static final Logger log = LoggerFactory.getLogger(ImportRunner.class);

	private final ExecutorService workers = new ThreadPoolExecutor(2, 2, 0, TimeUnit.SECONDS,
			new ArrayBlockingQueue<>(20), new CustomizableThreadFactory("import-"));

	private final ThreadPoolTaskScheduler pulse = new ThreadPoolTaskScheduler();

	private final Future<?> beating;

	private final Set<Run> runs = ConcurrentHashMap.newKeySet();

	private final Importer importer;

	private final ImportJobs jobs;

	private final StagedFiles files;

	private final Accounts accounts;

	private final Permissions permissions;

	ImportRunner(Importer importer, ImportJobs jobs, StagedFiles files, Accounts accounts, Permissions permissions) {
		this.importer = importer;
		this.jobs = jobs;
		this.files = files;
		this.accounts = accounts;
		this.permissions = permissions;
		this.pulse.setThreadNamePrefix("import-pulse-");
		this.pulse.setWaitForTasksToCompleteOnShutdown(true);
		this.pulse.setAwaitTerminationSeconds(5);
		this.pulse.initialize();
		this.beating = this.pulse.scheduleWithFixedDelay(() -> this.runs.forEach(Run::report), Duration.ofSeconds(1));
	}

	/**
	 * Runs it as the caller. Waits a moment, so that a small file needs no progress page.
	 */
	void submit(ImportJob job) {
		Run run = new Run(job, new LastingSignIn(
				Objects.requireNonNull(SecurityContextHolder.getContext().getAuthentication()), this.accounts));
		this.runs.add(run);
		try {
			this.workers.execute(run);
			run.ended.await(1, TimeUnit.SECONDS);
		}
		catch (RejectedExecutionException ex) {
			this.runs.remove(run);
			this.jobs.fail(job, "The server is busy with other imports. Start this one again in a few minutes.");
		}
		catch (InterruptedException ex) {
			Thread.currentThread().interrupt();
		}
	}

	boolean isIdle() {
		return this.runs.isEmpty();
	}

	/** Asks rather than interrupts, since an interrupt closes H2's file for everyone. */
	@Override
	public void destroy() throws InterruptedException {
		this.workers.shutdown();
		this.runs.forEach((run) -> run.stopped = true);
		this.workers.awaitTermination(30, TimeUnit.SECONDS);
		this.beating.cancel(false);
		this.pulse.shutdown();
	}

	private final class Run implements Runnable, ImportWatcher {

		private final CountDownLatch ended = new CountDownLatch(1);

		private final ImportJob job;

		private final LastingSignIn uploader;

		private volatile long bytesRead;

		private volatile boolean stopped;

		Run(ImportJob job, LastingSignIn uploader) {
			this.job = job;
			this.uploader = uploader;
		}

		@Override
		public void run() {
			try {
				advanced(0);
				this.uploader.assume();
				try (Spool spool = ImportRunner.this.files.fetch(this.job)) {
					ImportRunner.this.importer.run(this.job.book(), spool.file(),
							this.job.answers().with("remember", "true"), this);
				}
				ImportRunner.this.files.delete(this.job.id());
			}
			catch (AccessDeniedException | Hidden ex) {
				ImportRunner.this.jobs.fail(this.job, "Your sign-in or your permission ended before the import did.");
			}
			catch (IOException | RuntimeException ex) {
				ImportRunner.this.jobs.fail(this.job, String.valueOf(Failures.explain(ex).getMessage()));
			}
			finally {
				SecurityContextHolder.clearContext();
				ImportRunner.this.runs.remove(this);
				this.ended.countDown();
			}
		}

		@Override
		public void advanced(long bytesRead) {
			this.bytesRead = bytesRead;
			if (this.stopped) {
				throw Problem.conflict(ImportJob.INTERRUPTED);
			}
		}

		/** The account or its groups may have changed since the start. */
		@Override
		public void finishing(ImportReport report, Written written) {
			this.uploader.assume();
			ImportRunner.this.permissions.require(this.job.book(), Right.CREATE);
			if (!ImportRunner.this.jobs.finish(this.job, report, written)) {
				throw Problem.conflict(ImportJob.INTERRUPTED);
			}
		}

		/**
		 * From another thread, because the run's own writes show only once it commits.
		 */
		void report() {
			try {
				if (!ImportRunner.this.jobs.advance(this.job, this.bytesRead)) {
					this.stopped = true;
				}
			}
			catch (DataAccessException ex) {
				log.warn("Could not record the progress of import {}: {}", this.job.id(), ex.toString());
			}
		}

	}

}
