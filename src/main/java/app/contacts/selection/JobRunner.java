package app.contacts.selection;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

import org.springframework.beans.factory.DisposableBean;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.stereotype.Component;

import app.contacts.access.ContactId;
import app.contacts.account.Account;
import app.contacts.account.Accounts;
import app.contacts.account.LastingSignIn;
import app.contacts.contact.BulkResult;
import app.contacts.support.Texts;
import app.contacts.web.Failures;

/**
 * Works through large selections, in a short transaction for each step. All jobs take
 * turns on one thread, so together they hold one connection at most.
 */
@Component
class JobRunner implements DisposableBean {

	static final int STEP = 200;

	/** Lets others take the book's lock. */
	private static final long PAUSE_MILLIS = 100;

	private final ScheduledExecutorService worker = Executors
		.newSingleThreadScheduledExecutor(new CustomizableThreadFactory("background-selection-"));

	private final Jobs jobs;

	private final StoredSelections selections;

	private final Accounts accounts;

	private volatile boolean closing;

	JobRunner(Jobs jobs, StoredSelections selections, Accounts accounts) {
		this.jobs = jobs;
		this.selections = selections;
		this.accounts = accounts;
	}

	/** Takes the first step itself, so that bad input is refused to the form. */
	Job start(List<ContactId> ids, Change change, String nextPath) {
		BulkResult first = change.step().apply(ids.subList(0, STEP));
		Job job = this.jobs.create(Account.current().id(), ids.size(), STEP, nextPath);
		this.worker.execute(new Run(job, ids, change, first));
		return job;
	}

	/** No interrupt: it would close H2's file. */
	@Override
	public void destroy() throws InterruptedException {
		this.closing = true;
		this.worker.shutdown();
		this.worker.awaitTermination(30, TimeUnit.SECONDS);
	}

	private final class Run implements Runnable {

		private final LastingSignIn signIn = new LastingSignIn(
				Objects.requireNonNull(SecurityContextHolder.getContext().getAuthentication()),
				JobRunner.this.accounts);

		private final long account = Account.current().id();

		private final BulkResult result = new BulkResult(new ArrayList<>(), new LinkedHashMap<>());

		private final Job job;

		private final List<ContactId> ids;

		private final Change change;

		private int handled;

		Run(Job job, List<ContactId> ids, Change change, BulkResult first) {
			this.job = job;
			this.ids = ids;
			this.change = change;
			add(first, STEP);
		}

		@Override
		@SuppressWarnings("FutureReturnValueIgnored") // Each run reports its own failure.
		public void run() {
			try {
				if (JobRunner.this.closing || !JobRunner.this.jobs.report(this.job, this.handled)) {
					end(JobRunner.this.closing ? "The server was shut down." : "You stopped it.");
					return;
				}
				this.signIn.assume();
				List<ContactId> some = this.ids.subList(this.handled, Math.min(this.handled + STEP, this.ids.size()));
				add(this.change.step().apply(some), some.size());
				if (this.handled == this.ids.size()) {
					end("");
				}
				else {
					JobRunner.this.worker.schedule(this, PAUSE_MILLIS, TimeUnit.MILLISECONDS);
				}
			}
			catch (RejectedExecutionException shutDown) {
				end("The server was shut down.");
			}
			catch (AccessDeniedException refusal) {
				end("Your access has changed.");
			}
			catch (RuntimeException failure) {
				end(String.valueOf(Failures.explain(failure).getMessage()));
			}
			finally {
				SecurityContextHolder.clearContext();
			}
		}

		private void add(BulkResult part, int size) {
			this.result.done().addAll(part.done());
			part.leftOut().forEach((reason, count) -> this.result.leftOut().merge(reason, count, Integer::sum));
			this.handled += size;
		}

		private void end(String reason) {
			String rest = reason.isEmpty() ? ""
					: " " + reason + " Not reached: " + Texts.count(this.ids.size() - this.handled, "contact") + ".";
			String undo = (this.change.undoable() && !this.result.done().isEmpty())
					? Selections.undoPath(JobRunner.this.selections.store(this.result.done(), this.account)) : "";
			JobRunner.this.jobs.end(this.job, this.handled,
					this.result.describe(this.handled, this.change.past(), this.change.verb()) + rest, undo);
		}

	}

}
