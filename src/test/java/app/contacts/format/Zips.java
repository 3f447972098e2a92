package app.contacts.format;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Makes zip files and workbooks. */
public final class Zips {

	private Zips() {
	}

	/** Names alternate with contents, which are text or bytes. */
	public static byte[] zip(Object... entries) {
		ByteArrayOutputStream bytes = new ByteArrayOutputStream();
		try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
			for (int at = 0; at < entries.length; at += 2) {
				zip.putNextEntry(new ZipEntry((String) entries[at]));
				zip.write((entries[at + 1] instanceof byte[] raw) ? raw
						: entries[at + 1].toString().getBytes(StandardCharsets.UTF_8));
			}
		}
		catch (IOException ex) {
			throw new UncheckedIOException(ex);
		}
		return bytes.toByteArray();
	}

	/** Style 1 has the given format; the names of sheets alternate with their rows. */
	public static byte[] workbook(String properties, String format, String strings, String... sheets) {
		StringBuilder list = new StringBuilder();
		StringBuilder links = new StringBuilder(
				"<Relationship Id='s' Type='/styles' Target='s.xml'/><Relationship Id='t' Type='/sharedStrings' Target='/xl/t.xml'/>");
		List<Object> parts = new ArrayList<>();
		for (int at = 0; at < sheets.length; at += 2) {
			list.append("<sheet name='%s' r:id='r%d'/>".formatted(sheets[at], at));
			links.append("<Relationship Id='r%d' Type='/worksheet' Target='%d.xml'/>".formatted(at, at));
			parts.addAll(List.of("xl/" + at + ".xml",
					"<worksheet><sheetData>" + sheets[at + 1] + "</sheetData></worksheet>"));
		}
		parts.addAll(List.of("xl/workbook.xml",
				"<workbook><workbookPr " + properties + "/><sheets>" + list + "</sheets></workbook>",
				"xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>", "xl/t.xml",
				"<sst>" + strings + "</sst>", "xl/s.xml",
				"<styleSheet><numFmts><numFmt numFmtId='164' formatCode='%s'/></numFmts><cellXfs><xf numFmtId='0'/><xf numFmtId='%s'/></cellXfs></styleSheet>"
					.formatted(format.replace("<", "&lt;"), format.matches("[1-9]\\d") ? format : "164")));
		return zip(parts.toArray());
	}

	/** A cell is its text, or its own XML. */
	public static String row(String... cells) {
		return Arrays.stream(cells)
			.map((it) -> it.startsWith("<") ? it : "<c t='inlineStr'><is><t>" + it + "</t></is></c>")
			.collect(Collectors.joining("", "<row>", "</row>"));
	}

}
