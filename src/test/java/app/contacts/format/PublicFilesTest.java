package app.contacts.format;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

import app.contacts.card.Card;
import app.contacts.card.CardFields;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import static org.assertj.core.api.Assertions.assertThat;

/** The test files of ez-vcard and Thunderbird. */
@EnabledIfSystemProperty(named = "contacts.test.public-files", matches = ".+",
		disabledReason = "These files are under other licences and are not in the repository")
class PublicFilesTest {

	@ParameterizedTest(name = "{0}")
	@CsvSource(delimiter = '|',
			textBlock = """
					fullcontact.vcf                | Prefix FirstName MiddleName LastName Suffix | 5 | 9 | ORG:Organization2;Department2
					gmail-single.vcf               | Greg Dartmouth | 1 | 2  | item3.URL:http://TheProfile.com
					gmail-single2.vcf              | VCard Test     | 5 | 11 | item25.X-ABLabel:CustomRelationCategory
					outlook-2003.vcf               | John Doe III   | 1 | 4  | Second line\\n\\nThird line is empty
					thunderbird-MoreFunctionsForAddressBook-extension.vcf | John Doe | 5 | 5 | X-SPOUSE:TheSpouse
					basic_addressbook.csv          | John Doe          | 1 | 0 | EMAIL:johndoe@host.invalid
					basic_csv_addressbook.csv      | John Doe/Jane Doe | 2 | 0 | N:Doe;Jane
					basic_vcard_addressbook.vcf    | John Doe/Jane Doe | 2 | 0 | jane.doe@genericemail.invalid
					csv_no_header.csv              | John Doe/Jane Doe | 2 | 0 | N:Doe;Jane
					csv_semicolon.csv              | John Doe/Jane Doe | 2 | 0 | EMAIL:jane@doe.invalid
					dos_vcard_addressbook.vcf      | Name Surname      | 1 | 0 | HOME:example@gmail.com
					emptylines_vcard_addressbook.vcf | John Doe/Jane Doe | 2 | 0 | N:Doe;Jane
					export.csv                     | contact number one/contact number two | 2 | 0 | Custom 4:custom\\n4
					export.vcf                     | contact number one/contact number two | 2 | 0 | unicode text…
					quote.csv                      | Acer America      | 0 | 1 | TEL;TYPE=WORK:(800) 000-0000
					shiftjis_addressbook.csv       | 名無しの権兵衛      | 1 | 0 | N:名無し;権兵衛
					tab_comma_mixed.csv            | 1@host.invalid/2@host.invalid/3@host.invalid/4@host.invalid | 4 | 0 | Column 1:4
					utf16_addressbook.csv          | John Doe          | 1 | 0 | EMAIL:johndoe@host.invalid
					v3-binary-jpeg.vcf             | Binary JPEG       | 0 | 0 | PHOTO;ENCODING=b;TYPE=JPEG:/9j/
					v3-uri-uri-png.vcf             | URI PNG, version 3.0 with correct value type | 0 | 0 | PHOTO;ENCODING=b;TYPE=PNG:iVBOR
					v4-uri-jpeg.vcf                | URI JPEG, version 4.0 | 0 | 0 | PHOTO;ENCODING=b;TYPE=JPEG:/9j/
					""")
	void importsWithItsContent(String name, String names, int emails, int phones, String kept) throws IOException {
		Imported imported = Imported.from(find(name), ReadOptions.NONE);
		assertThat(imported.names()).containsExactly(names.split("/"));
		assertThat(imported.values(CardFields::emails)).hasSize(emails);
		assertThat(imported.values(CardFields::phones)).hasSize(phones);
		assertThat(imported.unfolded()).contains(kept);
		assertThat(imported.problems()).hasSameSizeAs(imported.inspection().questions());
		for (FileFormat format : FileFormat.values()) {
			assertThat(Imported.from(Imported.export(format, imported.cards()), ReadOptions.NONE).cards())
				.map(Card::fingerprint)
				.isEqualTo(imported.cards().stream().map(Card::fingerprint).toList());
		}
	}

	private static Path find(String name) throws IOException {
		try (Stream<Path> files = Files.walk(Path.of(System.getProperty("contacts.test.public-files")))) {
			return files.filter((file) -> file.endsWith(name)).findFirst().orElseThrow();
		}
	}

}
