package app.contacts.transfer;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;

import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

import app.contacts.access.BookId;
import app.contacts.access.BookLock;
import app.contacts.access.Right;
import app.contacts.audit.Action;
import app.contacts.audit.AuditLog;
import app.contacts.book.Books;
import app.contacts.format.ContactFile;
import app.contacts.format.ContactReader;
import app.contacts.format.NotAContactsFileException;
import app.contacts.format.ReadResult;
import app.contacts.support.Problem;
import app.contacts.transfer.match.CardMatcher;
import app.contacts.transfer.match.ImportStore;
import app.contacts.transfer.match.Incoming;
import app.contacts.transfer.match.Postponed;
import app.contacts.transfer.match.Tally;

/**
 * Imports a file in one transaction. New contacts are written first, unseen and without
 * the book's lock. That is taken at the end, to change existing contacts and to publish.
 */
@Component
class Importer {

	static final int BATCH_CARDS = 500;

	private static final int BATCH_CHARACTERS = 2_000_000;

	/** Each import holds a connection and a batch, and pages need the others. */
	private final Semaphore places = new Semaphore((Runtime.getRuntime().maxMemory() < 480 << 20) ? 2 : 4, true);

	private final ImportStore store;

	private final Books books;

	private final BookLock lock;

	private final AuditLog audit;

	private final ImportTurns turns;

	private final ColumnMappings mappings;

	private final ImportMeter meter;

	Importer(ImportStore store, Books books, BookLock lock, AuditLog audit, ImportTurns turns, ColumnMappings mappings,
			ImportMeter meter) {
		this.meter = meter;
		this.mappings = mappings;
		this.store = store;
		this.books = books;
		this.lock = lock;
		this.audit = audit;
		this.turns = turns;
	}

	ImportReport run(BookId book, Path file, Answers answers, ImportWatcher watcher) throws IOException {
		return this.meter.record(() -> read(book, file, answers, watcher));
	}

	private ImportReport read(BookId book, Path file, Answers answers, ImportWatcher watcher) throws IOException {
		this.places.acquireUninterruptibly();
		// Opening goes through the whole file, so it comes before the transaction.
		try (ContactReader reader = ContactFile.read(file, answers.options());
				Postponed postponed = new Postponed();
				Postponed unsure = new Postponed()) {
			reader.findings()
				.table()
				.filter((table) -> answers.remembers())
				.ifPresent((table) -> this.mappings.remember(table, answers));
			return this.turns.take(book, () -> write(book, reader, answers, postponed, unsure, watcher));
		}
		catch (NotAContactsFileException ex) {
			throw refusal(ex);
		}
		finally {
			this.places.release();
		}
	}

	static Problem refusal(NotAContactsFileException cause) {
		return new Problem(HttpStatus.UNPROCESSABLE_CONTENT, String.valueOf(cause.getMessage()));
	}

	private ImportReport write(BookId book, ContactReader reader, Answers answers, Postponed postponed,
			Postponed unsure, ImportWatcher watcher) {
		Tally tally = new Tally();
		List<String> tags = answers.tags();
		CardMatcher matcher = new CardMatcher(this.store, this.books.get(book).id(), reader.format(), tags,
				answers.updatesMatches(), tally);
		Consumer<List<Incoming>> storeNew = (batch) -> {
			matcher.storeNew(batch, postponed::add);
			watcher.advanced(reader.bytesRead());
		};
		try (Overlap<List<Incoming>> preparing = new Overlap<>()) {
			inBatches(() -> next(reader, tags, tally),
					(batch) -> preparing.start(() -> batch.stream().map(Incoming::prepare).toList())
						.ifPresent(storeNew));
			preparing.finish().ifPresent(storeNew);
		}
		this.lock.acquire(book, Right.CREATE);
		// It may have gone to the trash meanwhile.
		this.books.get(book);
		inBatches(postponed::next, (batch) -> {
			matcher.storeSure(batch, unsure::add);
			watcher.advanced(reader.bytesRead());
		});
		inBatches(unsure::next, (batch) -> {
			matcher.storeAll(batch);
			watcher.advanced(reader.bytesRead());
		});
		ImportReport report = tally.report(reader.findings().unrecognised());
		this.audit.record(book.event(Action.IMPORTED)
			.saying(report.created() + " created, " + report.updated() + " updated, " + report.skipped() + " skipped"));
		watcher.finishing(report, tally.written());
		return report;
	}

	private static void inBatches(Cards cards, Consumer<List<Incoming>> consumer) {
		List<Incoming> batch = new ArrayList<>();
		int characters = 0;
		try {
			for (Incoming next = cards.next(); next != null; next = cards.next()) {
				batch.add(next);
				characters += next.card().text().length();
				if (batch.size() == BATCH_CARDS || characters >= BATCH_CHARACTERS) {
					consumer.accept(batch);
					batch = new ArrayList<>();
					characters = 0;
				}
			}
		}
		catch (IOException ex) {
			throw new UncheckedIOException(ex);
		}
		if (!batch.isEmpty()) {
			consumer.accept(batch);
		}
	}

	private static @Nullable Incoming next(ContactReader reader, List<String> tags, Tally tally) throws IOException {
		for (ReadResult result = reader.next(); result != null; result = reader.next()) {
			if (result.card().isPresent()) {
				result.problems().forEach((problem) -> tally.remark(problem.line(), problem.message()));
				return Incoming.of(result.line(), result.card().get()).tagged(tags);
			}
			result.problems().forEach((problem) -> tally.refusal(problem.line(), problem.message()));
			tally.skipped();
		}
		return null;
	}

	private interface Cards {

		@Nullable Incoming next() throws IOException;

	}

}
