package app.contacts.transfer;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

import app.contacts.access.BookLock;
import app.contacts.access.ContactId;
import app.contacts.access.Permissions;
import app.contacts.access.Right;
import app.contacts.audit.Action;
import app.contacts.audit.AuditLog;
import app.contacts.book.Books;
import app.contacts.contact.ContactRecords;
import app.contacts.contact.ContactRow;
import app.contacts.contact.Contacts;
import app.contacts.history.HistoryService;
import app.contacts.support.Batches;
import app.contacts.support.Problem;
import app.contacts.transfer.match.Written;
import app.contacts.transfer.match.Written.Run;

/** Takes an import back, whole or not at all. */
@Service
@Transactional
public class ImportUndoService {

	private final ImportJobService imports;

	private final ImportJobs jobs;

	private final Contacts contacts;

	private final ContactRecords records;

	private final HistoryService history;

	private final Books books;

	private final BookLock lock;

	private final Permissions permissions;

	private final AuditLog audit;

	ImportUndoService(ImportJobService imports, ImportJobs jobs, Contacts contacts, ContactRecords records,
			HistoryService history, Books books, BookLock lock, Permissions permissions, AuditLog audit) {
		this.imports = imports;
		this.jobs = jobs;
		this.contacts = contacts;
		this.records = records;
		this.history = history;
		this.books = books;
		this.lock = lock;
		this.permissions = permissions;
		this.audit = audit;
	}

	/**
	 * What the import created goes to the trash, and what it updated gets its earlier
	 * version back. That takes the right to do each by hand. A contact that has been
	 * deleted since is left alone.
	 */
	@PreAuthorize("isAuthenticated() and !hasAuthority('SCOPE_read')")
	public void undo(long id) {
		ImportJob job = this.imports.get(id);
		this.lock.acquire(job.book(), Right.READ);
		this.books.get(job.book());
		if (!this.jobs.markUndone(job)) {
			throw Problem.conflict("This import is not done, or has been undone already.");
		}
		for (List<Run> runs : Batches.of(this.jobs.written(job), Written.LONGEST_RUN, Written.LONGEST_RUN,
				(run) -> run.last() - run.first() + 1)) {
			Map<ContactId, Integer> versions = new HashMap<>();
			runs.forEach((run) -> run.ids().forEach((contact) -> versions.put(contact, run.version())));
			List<ContactRow> rows = this.contacts.findAll(versions.keySet());
			this.permissions.prepare(rows);
			rows.forEach((row) -> check(job, row, versions.getOrDefault(row.id(), 0)));
			rows.forEach(this::takeBack);
		}
		ImportReport report = this.jobs.report(job);
		this.audit.record(job.book()
			.event(Action.IMPORT_UNDONE)
			.saying(report.created() + " created, " + report.updated() + " updated"));
	}

	/**
	 * Of a contact that is hidden by now, it tells neither the name nor what happened.
	 */
	private void check(ImportJob job, ContactRow row, int version) {
		if (!this.permissions.allow(row.id(), Right.READ)
				|| !this.permissions.allow(row.id(), (version == 1) ? Right.DELETE : Right.WRITE)) {
			throw Problem.conflict("Nothing was undone: you may not delete or edit all the contacts of this import.");
		}
		if (row.version() != version || !row.book().equals(job.book())) {
			throw Problem
				.conflict("Nothing was undone: " + row.title() + " has been changed or moved since the import.");
		}
	}

	private void takeBack(ContactRow row) {
		if (row.version() == 1) {
			this.records.moveToTrash(row.id());
		}
		else {
			this.history.restore(row.id(), row.version() - 1);
		}
	}

}
