package app.contacts.format;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

import org.junit.jupiter.api.Test;

import static app.contacts.format.Zips.row;
import static app.contacts.format.Zips.workbook;
import static app.contacts.format.Zips.zip;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

class ArchiveTest {

	private static String card(String name, String... lines) {
		return "BEGIN:VCARD\r\nVERSION:3.0\r\nFN:" + name + "\r\n" + String.join("\r\n", lines) + "\r\nEND:VCARD\r\n";
	}

	@Test
	void readsEveryKindOfFileInItsOwnEncoding() {
		Imported imported = Imported
			.from(zip("Takeout/", "", "Takeout/archive_browser.html", "<html><p>Hello", "Takeout/Contacts/Ada.jpg",
					new byte[] { -1, -40, -1, 0 }, "Takeout/Contacts/All.vcf", card("Zoë"), "__MACOSX/._All.vcf",
					card("Hidden"), "a/.DS_Store", "\0\0", "../wide.vcf", card("Åsa").getBytes(StandardCharsets.UTF_16),
					"ru.csv", "Имя,Фамилия\nИван,Петров".getBytes(Charset.forName("windows-1251")), "b.ldif",
					"dn: cn=Bo\ncn: Bo", "w.xlsx", workbook("", "", "", "S", row("Name", "Email") + row("Cy", "none")),
					"inner.zip", zip("d.vcf", card("Di"))));
		assertThat(imported.names()).containsExactly("Zoë", "Åsa", "Иван Петров", "Bo", "Cy", "Di");
		assertThat(imported.problems()).map(Problem::message)
			.satisfiesExactly(
					(it) -> assertThat(it).contains("archive_browser.html", "Ada.jpg")
						.doesNotContain("MACOSX", "DS_Store"),
					(it) -> assertThat(it).startsWith("w.xlsx, S: \"none\" is not an email"));
	}

	@Test
	void answersApplyOnlyToTheFilesThatTheyAreAbout() {
		byte[] file = zip("a.csv", "Name,Hat\nZoë,Mills", "b.csv",
				"Name,Phone\nИван,5550143".getBytes(Charset.forName("KOI8-R")), "c.csv", "Name,Hat\nCy,Forge");
		Imported imported = Imported.from(file, new ReadOptions(Charset.forName("KOI8-R"), null, null,
				Map.of(1, Target.forKey("organization").orElseThrow())));
		assertThat(imported.names()).containsExactly("Zoë", "Иван", "Cy");
		assertThat(imported.cards()).map((card) -> card.fields().organization()).containsExactly("Mills", "", "Forge");
	}

	@Test
	void aGroupTagsItsMembersInOtherFilesAndTellsOfMissingOnes() {
		Imported imported = Imported.from(zip(
				"a.vcf", card("Ada", "X-ABUID:A1\\:ABPerson", "CATEGORIES:Old"), "g.vcf", card("Choir", "KIND:Group",
						"MEMBER:urn:uuid:a1", "MEMBER:mailto:bo@example.com", "MEMBER:urn:uuid:gone"),
				"b.vcf", card("Bo", "EMAIL:Bo@example.com")));
		assertThat(imported.cards()).map((card) -> card.fields().tags())
			.containsExactly(List.of("Old", "Choir"), List.of("Choir"));
		assertThat(imported.problems()).singleElement().asString().contains("2 of its 3 members");
	}

	@Test
	void aGroupAloneIsNoPersonButAClientMayStoreIt() {
		String group = card("Choir", "X-ADDRESSBOOKSERVER-KIND:group");
		assertThat(Imported.from(group).cards()).isEmpty();
		assertThat(Imported.from(group).problems()).singleElement().asString().contains("no member in this file");
		assertThat(VCards.parseOne(group.getBytes(StandardCharsets.UTF_8)).displayName()).isEqualTo("Choir");
	}

	@Test
	void refusesWhatIsDamagedOrHoldsNoContacts() {
		byte[] whole = zip("a.vcf", card("Ada"));
		assertThatThrownBy(() -> Imported.from(Arrays.copyOf(whole, whole.length - 30)))
			.hasMessageContaining("damaged");
		assertThatThrownBy(() -> Imported.from(LimitsTest.declaring(whole, 10))).hasMessageContaining("damaged");
		assertThatThrownBy(() -> Imported.from(zip())).hasMessageContaining("holds no vCard");
		assertThatThrownBy(() -> Imported.from(zip("a.pdf", "%PDF-1.7")))
			.hasMessageContaining("a.pdf: This file is a PDF");
	}

}
