package app.contacts.format.archive;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;

import org.jspecify.annotations.Nullable;

import app.contacts.card.Text;
import app.contacts.format.FileKinds;
import app.contacts.format.GroupTags;
import app.contacts.format.LimitException;
import app.contacts.format.NotAContactsFileException;
import app.contacts.format.ReadOptions;
import app.contacts.format.Survey;
import app.contacts.format.text.ByteSource;
import app.contacts.format.text.CodePages;
import app.contacts.format.text.Decoding;
import app.contacts.format.workbook.SheetChoice;
import app.contacts.format.workbook.Workbook;

/** A zip file: either a workbook, or a folder of files that may be zips in turn. */
public final class Archive implements Closeable {

	/** What Macs, Windows and Office put beside people's files. */
	private static final Pattern HIDDEN = Pattern
		.compile("(?i)(?:^|[/\\\\])(?:__MACOSX/|\\.[^./\\\\]|~\\$|(?:Thumbs\\.db|desktop\\.ini)$)|/$");

	private static final int LONGEST_NAME = 120;

	private static final String SAVE_AS = " Open it and save it as \"Excel Workbook (.xlsx)\" or \"CSV UTF-8\".";

	private final Zip zip;

	private final int level;

	private @Nullable Workbook workbook;

	private Archive(Zip zip, int level) {
		this.zip = zip;
		this.level = level;
	}

	public static Archive open(Path file) throws IOException {
		return new Archive(Zip.open(file, false), 1);
	}

	public Survey survey(ReadOptions options, GroupTags groups) throws IOException {
		Workbook sheets = workbook(new ZipBudget());
		if (sheets != null) {
			return SheetChoice.survey(sheets, options);
		}
		return new PartsSurvey(() -> {
			ZipBudget budget = new ZipBudget();
			budget.spend(this.zip, false);
			return new Entries("", 1, budget, groups);
		}, options);
	}

	/** Null for a zip of files. Other documents are refused. */
	private @Nullable Workbook workbook(ZipBudget budget) throws IOException {
		if (this.zip.find("META-INF/manifest.xml") != null && this.zip.find("content.xml") != null) {
			throw new NotAContactsFileException("This file is an OpenDocument spreadsheet (.ods) or text." + SAVE_AS);
		}
		if (this.zip.find("Index/Document.iwa") != null || this.zip.find("xl/workbook.bin") != null) {
			throw new NotAContactsFileException(
					"This file is a Numbers document or a binary workbook (.xlsb)." + SAVE_AS);
		}
		if (this.zip.find("[Content_Types].xml") != null || this.zip.find("xl/workbook.xml") != null) {
			budget.spend(this.zip, true);
			this.workbook = new Workbook(this.zip, budget::spendText);
		}
		return this.workbook;
	}

	private Archive inner(ByteSource content) throws IOException {
		Path copy = Files.createTempFile("contacts-archive", null);
		try {
			try (InputStream in = content.open(); OutputStream out = Files.newOutputStream(copy)) {
				in.transferTo(out);
			}
			return new Archive(Zip.open(copy, true), this.level + 1);
		}
		catch (IOException | RuntimeException ex) {
			Files.deleteIfExists(copy);
			throw ex;
		}
	}

	/** The end of the name. Macs write it in UTF-8 without saying so. */
	private static String name(ZipEntry entry) {
		String name = entry.getName();
		name = name.chars().allMatch((c) -> c <= 0xFF) ? new Decoding(CodePages.WESTERN, true).decode(name) : name;
		return Text.oneLine(name.substring(Math.max(name.length() - LONGEST_NAME, 0)));
	}

	@Override
	public void close() throws IOException {
		try (this.zip) {
			if (this.workbook != null) {
				this.workbook.close();
			}
		}
	}

	/** Goes through the files, and through the zips and sheets among them. */
	private final class Entries implements Parts {

		private final Iterator<? extends ZipEntry> entries = Archive.this.zip.entries();

		private final String prefix;

		private final double weightOfByte;

		private final ZipBudget budget;

		private final GroupTags groups;

		private @Nullable Archive inner;

		private @Nullable Parts innerParts;

		Entries(String prefix, double weight, ZipBudget budget, GroupTags groups) {
			this.prefix = prefix;
			this.weightOfByte = weight / Math.max(Archive.this.zip.unpackedSize(), 1);
			this.budget = budget;
			this.groups = groups;
		}

		@Override
		public @Nullable Part next() throws IOException {
			while (true) {
				Part part = (this.innerParts != null) ? this.innerParts.next() : null;
				if (part != null) {
					return part;
				}
				close();
				if (!this.entries.hasNext()) {
					return null;
				}
				ZipEntry entry = this.entries.next();
				part = HIDDEN.matcher(entry.getName()).find() ? null : enter(entry);
				if (part != null) {
					return part;
				}
			}
		}

		/** Null if the entry has parts of its own. */
		private @Nullable Part enter(ZipEntry entry) throws IOException {
			ByteSource content = Archive.this.zip.content(entry);
			String name = this.prefix + name(entry);
			double weight = content.size() * this.weightOfByte;
			if (!FileKinds.isZip(content)) {
				return new Part(name, weight, (options) -> FileKinds.survey(content, options, this.groups));
			}
			try {
				Archive archive = inner(content);
				this.inner = archive;
				Workbook sheets = archive.workbook(this.budget);
				if (sheets != null) {
					this.innerParts = SheetChoice.parts(sheets, name + ", ", weight);
					return null;
				}
				if (archive.level > ZipBudget.MOST_LEVELS) {
					throw new LimitException(
							"The archive has zip files more than three levels deep. Unpack the outer ones.");
				}
				this.budget.spend(archive.zip, false);
				this.innerParts = archive.new Entries(name + "/", weight, this.budget, this.groups);
				return null;
			}
			catch (NotAContactsFileException ex) {
				return new Part(name, weight, (options) -> {
					throw ex;
				});
			}
		}

		/** Closes the zip or workbook that is being gone through, if any. */
		@Override
		public void close() throws IOException {
			if (this.innerParts != null) {
				this.innerParts.close();
			}
			if (this.inner != null) {
				this.inner.close();
			}
			this.innerParts = null;
			this.inner = null;
		}

	}

}
