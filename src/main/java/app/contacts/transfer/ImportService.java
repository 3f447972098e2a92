package app.contacts.transfer;

import java.io.IOException;
import java.nio.file.Path;

import org.springframework.core.io.InputStreamSource;
import org.springframework.stereotype.Service;

import app.contacts.access.BookId;
import app.contacts.access.CanCreate;
import app.contacts.book.Books;
import app.contacts.format.ContactFile;
import app.contacts.format.NotAContactsFileException;
import app.contacts.support.Spool;

/** Imports a file while its sender waits. */
@Service
public class ImportService {

	private final Importer importer;

	private final ColumnMappings mappings;

	private final Books books;

	ImportService(Importer importer, ColumnMappings mappings, Books books) {
		this.mappings = mappings;
		this.importer = importer;
		this.books = books;
	}

	/** No transaction here: a slow sender must not hold a connection or the lock. */
	@CanCreate
	public ImportReport importFile(BookId book, InputStreamSource upload, Answers answers) throws IOException {
		// A book in the trash keeps its access list, and is not found only here.
		this.books.get(book);
		try (Spool spool = Spool.receive(upload)) {
			Path file = spool.file();
			Answers all = answers.remembers()
					? this.mappings.recall(file, ContactFile.inspect(file, answers.options()), answers) : answers;
			return this.importer.run(book, file, all, ImportWatcher.NONE);
		}
		catch (NotAContactsFileException ex) {
			throw Importer.refusal(ex);
		}
	}

}
