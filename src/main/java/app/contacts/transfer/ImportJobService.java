package app.contacts.transfer;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;

import org.jspecify.annotations.Nullable;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.stereotype.Service;
import org.springframework.web.multipart.MultipartFile;

import app.contacts.access.BookId;
import app.contacts.access.CanCreate;
import app.contacts.access.Permissions;
import app.contacts.access.Right;
import app.contacts.account.Account;
import app.contacts.book.Books;
import app.contacts.format.ContactFile;
import app.contacts.format.Inspection;
import app.contacts.format.NotAContactsFileException;
import app.contacts.format.Question;
import app.contacts.format.ReadOptions;
import app.contacts.support.Problem;
import app.contacts.support.Spool;
import app.contacts.transfer.ImportJob.State;
import app.contacts.transfer.match.ImportStore;
import app.contacts.transfer.match.UpdateOffer;

/**
 * Imports in steps, for the browser. A job exists only for its uploader. There is no
 * transaction here, since going through a large file must not hold a connection.
 */
@Service
public class ImportJobService {

	private static final int MAX_RUNNING = 2;

	private final ImportJobs jobs;

	private final StagedFiles files;

	private final ImportRunner runner;

	private final ImportPurge purge;

	private final ColumnMappings mappings;

	private final ImportStore store;

	private final Books books;

	private final Permissions permissions;

	ImportJobService(ImportJobs jobs, StagedFiles files, ImportRunner runner, ImportPurge purge,
			ColumnMappings mappings, ImportStore store, Books books, Permissions permissions) {
		this.jobs = jobs;
		this.files = files;
		this.runner = runner;
		this.purge = purge;
		this.mappings = mappings;
		this.store = store;
		this.books = books;
		this.permissions = permissions;
	}

	/** Keeps the file for a preview, unless it is no contacts file. */
	@CanCreate
	public ImportJob stage(BookId book, @Nullable MultipartFile upload) throws IOException {
		return stageAll(book, (upload != null) ? List.of(upload) : List.of());
	}

	/** The same for several files, which are imported as one. */
	@CanCreate
	public ImportJob stageAll(BookId book, List<MultipartFile> uploads) throws IOException {
		BookId target = this.books.get(book).id();
		if (uploads.isEmpty()) {
			throw Problem.invalid("file", "Choose a file.");
		}
		try (Spool spool = Uploads.receive(uploads)) {
			Inspection inspection = ContactFile.inspect(spool.file(), ReadOptions.NONE);
			Answers sheet = Answers
				.of(Map.of("sheet", inspection.sheets().stream().findFirst().map(Question.Choice::value).orElse("")));
			Answers answers = this.mappings.recall(spool.file(), inspection, sheet);
			long id = this.jobs.insert(Account.current(), target, Uploads.name(uploads), Files.size(spool.file()));
			try {
				this.files.store(id, spool.file());
			}
			catch (IOException | RuntimeException ex) {
				this.purge.remove(id);
				throw ex;
			}
			this.jobs.show(id, answers);
			this.purge.trim(Account.current());
			return own(id);
		}
		catch (NotAContactsFileException ex) {
			throw Problem.invalid("file", String.valueOf(ex.getMessage()));
		}
	}

	/** The caller's jobs, newest first. */
	@PreAuthorize("isAuthenticated()")
	public List<ImportJob> list() {
		return this.jobs.of(Account.current())
			.stream()
			.filter((job) -> this.permissions.allow(job.book(), Right.READ)
					&& this.books.find(job.book()).filter((book) -> book.deletedAt() == null).isPresent())
			.toList();
	}

	@PreAuthorize("isAuthenticated()")
	public ImportJob get(long id) {
		return own(id, Right.READ);
	}

	@PreAuthorize("isAuthenticated()")
	public Preview preview(long id) throws IOException {
		ImportJob job = own(id, Right.READ);
		try (Spool spool = this.files.fetch(job)) {
			Preview preview = Preview.of(spool.file(), job.answers());
			return preview.with(UpdateOffer.of(spool.file(), preview.answers().options(), job.book(), this.store));
		}
	}

	@PreAuthorize("isAuthenticated()")
	public ImportReport report(long id) {
		return this.jobs.report(own(id, Right.READ));
	}

	/** Does nothing to a job that has been started. */
	@PreAuthorize("isAuthenticated()")
	public void answer(long id, Answers answers) {
		ImportJob job = own(id, Right.CREATE);
		this.jobs.setAnswers(job, changesSheet(job, answers) ? forOtherSheet(job, answers) : answers);
	}

	private static boolean changesSheet(ImportJob job, Answers answers) {
		return job.state() == State.WAITING && !answers.get("sheet").isEmpty()
				&& !answers.get("sheet").equals(job.answers().get("sheet"));
	}

	/** What was said about the columns of one sheet does not hold for the next. */
	private Answers forOtherSheet(ImportJob job, Answers answers) {
		Answers general = answers.about(false);
		try (Spool spool = this.files.fetch(job)) {
			return this.mappings.recall(spool.file(), ContactFile.inspect(spool.file(), general.options()), general);
		}
		catch (NotAContactsFileException ex) {
			throw Importer.refusal(ex);
		}
		catch (IOException ex) {
			throw new UncheckedIOException(ex);
		}
	}

	/** Does nothing to a job that has been started. */
	@PreAuthorize("isAuthenticated() and !hasAuthority('SCOPE_read')")
	public void start(long id, Answers answers) {
		ImportJob job = own(id, Right.CREATE);
		if (job.state() != State.WAITING) {
			return;
		}
		if (changesSheet(job, answers) && !answers.options().columns().isEmpty()) {
			this.jobs.setAnswers(job, forOtherSheet(job, answers));
			throw Problem.conflict("You chose another sheet. Check what its columns hold, then import it.");
		}
		if (this.jobs.of(Account.current())
			.stream()
			.filter((other) -> other.state() == State.RUNNING && other.id() != id)
			.count() >= MAX_RUNNING) {
			this.jobs.setAnswers(job, answers);
			throw Problem.conflict("You have two imports running. Start this one when one of them is done.");
		}
		this.jobs.start(job, answers).ifPresent(this.runner::submit);
	}

	/** Ends the job, running or not, with nothing imported. */
	@PreAuthorize("isAuthenticated()")
	public void cancel(long id) {
		ImportJob job = own(id);
		if (job.isOver() || !this.purge.discard(job)) {
			throw Problem.conflict("The import got ahead of you, and was not cancelled.");
		}
	}

	private ImportJob own(long id, Right onBook) {
		ImportJob job = own(id);
		this.permissions.require(job.book(), onBook);
		return job;
	}

	private ImportJob own(long id) {
		return this.jobs.of(Account.current())
			.stream()
			.filter((job) -> job.id() == id)
			.findFirst()
			.orElseThrow(Problem::notFound);
	}

}
