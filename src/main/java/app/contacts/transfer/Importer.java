package app.contacts.transfer;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Semaphore;

import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

import app.contacts.access.BookId;
import app.contacts.access.BookLock;
import app.contacts.access.Right;
import app.contacts.audit.Action;
import app.contacts.audit.AuditLog;
import app.contacts.book.Books;
import app.contacts.format.ContactFile;
import app.contacts.format.ContactReader;
import app.contacts.format.NotAContactsFileException;
import app.contacts.format.ReadOptions;
import app.contacts.format.ReadResult;
import app.contacts.support.Problem;

/** Imports a file in one transaction, under the lock of its book. */
@Component
class Importer {

	static final int BATCH_CARDS = 500;

	private static final int BATCH_CHARACTERS = 2_000_000;

	/** Each import holds a connection and a batch, and pages need the others. */
	private final Semaphore turns = new Semaphore(4, true);

	private final ImportStore store;

	private final Books books;

	private final BookLock lock;

	private final AuditLog audit;

	private final TransactionTemplate transactions;

	Importer(ImportStore store, Books books, BookLock lock, AuditLog audit, TransactionTemplate transactions) {
		this.store = store;
		this.books = books;
		this.lock = lock;
		this.audit = audit;
		this.transactions = transactions;
	}

	ImportReport run(BookId book, Path file, ReadOptions options, ImportWatcher watcher) throws IOException {
		this.turns.acquireUninterruptibly();
		// Opening goes through the whole file, so it comes before the lock.
		try (ContactReader reader = ContactFile.read(file, options)) {
			return Objects.requireNonNull(this.transactions.execute((transaction) -> write(book, reader, watcher)));
		}
		catch (NotAContactsFileException ex) {
			throw refusal(ex);
		}
		finally {
			this.turns.release();
		}
	}

	static Problem refusal(NotAContactsFileException cause) {
		return new Problem(HttpStatus.UNPROCESSABLE_CONTENT, String.valueOf(cause.getMessage()));
	}

	private ImportReport write(BookId book, ContactReader reader, ImportWatcher watcher) {
		this.lock.acquire(book, Right.CREATE);
		Tally tally = new Tally();
		CardMatcher matcher = new CardMatcher(this.store, this.books.get(book).id(), reader.format(), tally);
		for (List<Incoming> batch = nextBatch(reader, tally); !batch.isEmpty(); batch = nextBatch(reader, tally)) {
			matcher.store(batch);
			watcher.advanced(reader.bytesRead());
		}
		ImportReport report = tally.report();
		this.audit.record(book.event(Action.IMPORTED)
			.saying(report.created() + " created, " + report.updated() + " updated, " + report.skipped() + " skipped"));
		watcher.finishing(report);
		return report;
	}

	private static List<Incoming> nextBatch(ContactReader reader, Tally tally) {
		List<Incoming> batch = new ArrayList<>();
		int characters = 0;
		while (batch.size() < BATCH_CARDS && characters < BATCH_CHARACTERS) {
			ReadResult result = next(reader);
			if (result == null) {
				break;
			}
			if (result.card().isPresent()) {
				result.problems().forEach((problem) -> tally.remark(problem.line(), problem.message()));
				batch.add(Incoming.of(result.line(), result.card().get()));
				characters += result.card().get().text().length();
			}
			else {
				result.problems().forEach((problem) -> tally.refusal(problem.line(), problem.message()));
				tally.skipped();
			}
		}
		return batch;
	}

	private static @Nullable ReadResult next(ContactReader reader) {
		try {
			return reader.next();
		}
		catch (IOException ex) {
			throw new UncheckedIOException(ex);
		}
	}

}
