package app.contacts.fuzz;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

import app.contacts.card.Birthdays;
import app.contacts.card.Card;
import app.contacts.card.InvalidCardException;
import app.contacts.card.Property;
import app.contacts.carddav.RequestBodies;
import app.contacts.carddav.client.Dialect;
import app.contacts.format.ContactFile;
import app.contacts.format.ContactReader;
import app.contacts.format.NotAContactsFileException;
import app.contacts.format.ReadOptions;
import app.contacts.format.ReadResult;
import app.contacts.format.VCards;
import app.contacts.format.Zips;
import app.contacts.format.text.FileDates;
import app.contacts.support.Spool;

/** Each parser that is fuzzed, with the inputs to start from. */
enum Parser {

	VCARD {
		@Override
		void read(byte[] input) throws IOException {
			readFile(join("BEGIN:VCARD\r\n", input));
			Card card = VCards.parseOne(input);
			card.details();
			List.of("3.0", "4.0").forEach((version) -> Dialect.PLAIN.in(version).serve(card.text()));
		}
	},

	CSV,

	LDIF {
		@Override
		void read(byte[] input) throws IOException {
			readFile(join("dn: cn=a\n", input));
		}
	},

	/**
	 * The input is the format, the texts and the rows, since a zip's checksums would stop
	 * it.
	 */
	WORKBOOK {
		@Override
		void read(byte[] input) throws IOException {
			String[] parts = (new String(input, StandardCharsets.UTF_8) + "\n\n").split("\n", 3);
			readFile(Zips.workbook("", parts[0], parts[1], "S", parts[2]));
		}
	},

	ZIP,

	DATES {
		@Override
		void read(byte[] input) {
			String text = new String(input, StandardCharsets.UTF_8);
			FileDates dates = new FileDates(null);
			text.lines().forEach((date) -> dates.observe(1, date, true));
			text.lines()
				.forEach((date) -> Birthdays.display(Birthdays
					.read(Birthdays.write(Property.ofText("BDAY", ""), dates.read(date, Objects::requireNonNull)))));
		}
	},

	CARDDAV {
		@Override
		void read(byte[] input) throws IOException {
			RequestBodies.read(input);
		}
	};

	private static final Path SAMPLES = Path.of("src/test/resources/contact-files");

	/** Throws unless the input is read or clearly refused. */
	void check(byte[] input) throws IOException {
		try {
			read(input);
		}
		catch (RuntimeException ex) {
			if (!(ex instanceof NotAContactsFileException || ex instanceof InvalidCardException
					|| RequestBodies.isRefusal(ex))) {
				throw ex;
			}
		}
	}

	void read(byte[] input) throws IOException {
		readFile(input);
	}

	List<byte[]> seeds() throws IOException {
		return switch (this) {
			case VCARD -> files(".vcf");
			case CSV -> files(".csv");
			case LDIF -> Stream.concat(files(".ldif").stream(), texts(
					"postalAddress: a$b\\24\nmemberOf: cn=a\\,b,ou=c\nbirthday: 3\nbirthmonth: 4\nlabeledURI: a b\njpegPhoto:: R0lGODlhAAAA\n\ndn: cn=g\nobjectClass: group\nmember: cn=a\n")
				.stream()).toList();
			case ZIP -> Stream
				.of(files(".zip"), files(".xlsx"), List.of(Zips.zip("a.zip", Zips.zip("a.csv", "Name,Email\nAda,"))))
				.flatMap(List::stream)
				.toList();
			case WORKBOOK -> Stream.of("dd.mm.yy", "[<=9999999]###-####;(000) \"a\"\\b", "h:mm")
				.flatMap((format) -> texts(format + "\n<si><r><t>Ada_x000D_</t></r><rPh><t>a</t></rPh></si>\n"
						+ Zips.row("Name", "Birthday", "Phone")
						+ Zips.row("<c r='A2' t='s'><v>0</v></c>", "<c s='1'><f>1</f><v>32966.5</v></c>",
								"<c t='e'><v>#N/A</v></c>"))
					.stream())
				.toList();
			case DATES -> texts("1990-04-23T10:00:00Z", "3.4.90\n4/23/1990 1:00 PM", "Monday, 23rd of April 1990",
					"--04-23", "1990年4月23日", "32986");
			case CARDDAV -> Stream.of(
					"<prop><getetag/><c:address-data version='3.0'><c:prop name='item1.TEL' novalue='yes'/></c:address-data></prop><href>/dav/addressbooks/ada/1/a%20b.vcf</href>",
					"<c:filter test='allof'><c:prop-filter name='FN'><c:text-match collation='i;unicode-casemap' match-type='starts-with' negate-condition='no'>a</c:text-match><c:param-filter name='TYPE'><c:is-not-defined/></c:param-filter></c:prop-filter></c:filter>",
					"<sync-token>urn:x-contacts:sync:5b1f0c2e-7a44-4d1b-9c55-000000000001:1:2</sync-token><limit><nresults>5</nresults></limit><propname/>")
				.flatMap((body) -> texts(
						"<?xml version='1.0' encoding='UTF-8'?><r xmlns='DAV:' xmlns:c='urn:ietf:params:xml:ns:carddav'>"
								+ body + "</r>")
					.stream())
				.toList();
		};
	}

	private static void readFile(byte[] input) throws IOException {
		try (Spool spool = Spool.of((out) -> out.write(input));
				ContactReader reader = ContactFile.read(spool.file(), ReadOptions.NONE)) {
			for (ReadResult result = reader.next(); result != null; result = reader.next()) {
				result.card().ifPresent((card) -> Card.parse(card.text()).details());
			}
		}
	}

	private static byte[] join(String start, byte[] input) {
		return (start + new String(input, StandardCharsets.ISO_8859_1)).getBytes(StandardCharsets.ISO_8859_1);
	}

	private static List<byte[]> texts(String... texts) {
		return Arrays.stream(texts).map((text) -> text.getBytes(StandardCharsets.UTF_8)).toList();
	}

	private static List<byte[]> files(String extension) throws IOException {
		List<byte[]> contents = new ArrayList<>();
		try (Stream<Path> files = Files.walk(SAMPLES)) {
			for (Path file : files.filter((it) -> it.toString().endsWith(extension)).toList()) {
				contents.add(Files.readAllBytes(file));
			}
		}
		return contents;
	}

}
