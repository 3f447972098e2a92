package app.contacts.format.workbook;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongConsumer;

import org.jspecify.annotations.Nullable;

import app.contacts.card.Text;
import app.contacts.format.FileKinds;
import app.contacts.format.LimitException;
import app.contacts.format.NotAContactsFileException;
import app.contacts.format.archive.Zip;
import app.contacts.format.text.ByteSource;

/** An {@code .xlsx} file: its sheets, and the texts and formats that they share. */
public final class Workbook implements Closeable {

	private static final int MOST_SHEETS = 250;

	/** As many as Excel allows. */
	private static final int MOST_STYLES = 65_536;

	private final Zip zip;

	private final List<Sheet> sheets = new ArrayList<>();

	private final List<CellFormat> formats = new ArrayList<>();

	private final SharedStrings strings;

	private final LongConsumer textBudget;

	/** How far each sheet has been read, in characters. */
	private final Map<Sheet, Long> read = new HashMap<>();

	private boolean from1904;

	/** The budget is told of all text in the cells, and throws when that is too much. */
	public Workbook(Zip zip, LongConsumer textBudget) throws IOException {
		this.textBudget = textBudget;
		this.zip = zip;
		String main = find(links("", ""), "/officeDocument").orElse("xl/workbook.xml");
		String folder = main.substring(0, main.lastIndexOf('/') + 1);
		List<Link> links = links(folder, main.substring(folder.length()));
		readSheets(zip.find(main), links);
		readFormats(find(links, "/styles").map(zip::find).orElse(null));
		this.strings = new SharedStrings();
		try {
			ByteSource texts = find(links, "/sharedStrings").map(zip::find).orElse(null);
			if (texts != null) {
				this.strings.load(texts);
			}
		}
		catch (IOException | RuntimeException ex) {
			this.strings.close();
			throw ex;
		}
	}

	/** The parts that a part refers to. Nothing outside the file is ever opened. */
	private List<Link> links(String folder, String part) throws IOException {
		List<Link> links = new ArrayList<>();
		each(this.zip.find(folder + "_rels/" + part + ".rels"), (xml) -> {
			String target = xml.attribute("Target");
			Link link = new Link(xml.attribute("Id"), xml.attribute("Type"),
					target.startsWith("/") ? target.substring(1) : folder + target);
			if (xml.is("Relationship") && links.size() < 10 * MOST_SHEETS
					&& (link.id() + link.type() + link.target()).length() < 1_000) {
				links.add(link);
			}
		});
		return links;
	}

	private static Optional<String> find(List<Link> links, String type) {
		return links.stream().filter((link) -> link.type().endsWith(type)).map(Link::target).findFirst();
	}

	private void readSheets(@Nullable ByteSource main, List<Link> links) throws IOException {
		Map<String, String> parts = new HashMap<>();
		links.stream()
			.filter((link) -> link.type().endsWith("/worksheet"))
			.forEach((link) -> parts.put(link.id(), link.target()));
		Set<String> seen = new HashSet<>();
		each(main, (xml) -> {
			if (xml.is("workbookPr") && Set.of("1", "true").contains(xml.attribute("date1904"))) {
				this.from1904 = true;
			}
			String part = xml.is("sheet") ? parts.get(xml.attribute("id")) : null;
			if (part != null && seen.add(part)) {
				ByteSource content = this.zip.find(part);
				if (content == null) {
					throw XmlPart.damaged();
				}
				if (this.sheets.size() == MOST_SHEETS) {
					throw new LimitException("The workbook has more than 250 sheets. Split it.");
				}
				String name = xml.attribute("name");
				this.sheets.add(new Sheet(Text.oneLine(name.substring(0, Math.min(name.length(), 100))),
						xml.attribute("state").toLowerCase(Locale.ROOT).endsWith("hidden"), content));
			}
		});
		if (this.sheets.isEmpty()) {
			throw new NotAContactsFileException(
					"This file is an Office document, but no Excel workbook." + FileKinds.ADVICE);
		}
	}

	private void readFormats(@Nullable ByteSource styles) throws IOException {
		Map<Integer, CellFormat> byId = new HashMap<>();
		each(styles, (xml) -> {
			int depth = xml.depth();
			boolean codes = xml.is("numFmts");
			boolean cells = xml.is("cellXfs");
			while ((codes || cells) && xml.nextWithin(depth)) {
				int id = XmlPart.number(xml.attribute("numFmtId"));
				if (codes && byId.size() < 2_000) {
					byId.put(id, CellFormat.of(xml.attribute("formatCode")));
				}
				else if (xml.is("xf") && this.formats.size() < MOST_STYLES) {
					this.formats.add(byId.containsKey(id) ? byId.get(id) : CellFormat.builtIn(id));
				}
			}
		});
	}

	private static void each(@Nullable ByteSource part, Consumer<XmlPart> element) throws IOException {
		if (part != null) {
			try (XmlPart xml = new XmlPart(part)) {
				while (xml.nextWithin(0)) {
					element.accept(xml);
				}
			}
		}
	}

	List<Sheet> sheets() {
		return this.sheets;
	}

	/** A sheet is read several times, but counts once. */
	void reached(Sheet sheet, long characters) {
		long before = this.read.getOrDefault(sheet, 0L);
		if (characters > before) {
			this.read.put(sheet, characters);
			this.textBudget.accept(characters - before);
		}
	}

	String text(int index) throws IOException {
		return this.strings.get(index);
	}

	String number(String stored, int style) {
		return ((style >= 0 && style < this.formats.size()) ? this.formats.get(style) : CellFormat.GENERAL).show(stored,
				this.from1904);
	}

	@Override
	public void close() throws IOException {
		this.strings.close();
	}

	record Sheet(String name, boolean hidden, ByteSource content) {
	}

	private record Link(String id, String type, String target) {
	}

}
