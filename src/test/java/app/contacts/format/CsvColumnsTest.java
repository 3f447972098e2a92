package app.contacts.format;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

import app.contacts.card.Card;
import app.contacts.card.CardFields;
import app.contacts.card.CardFields.Address;
import app.contacts.card.CardFields.Labelled;
import app.contacts.card.CardFields.Name;
import app.contacts.card.DateOrder;
import app.contacts.format.text.CodePages;

import static org.assertj.core.api.Assertions.assertThat;

/** What the columns of each program's export mean. */
class CsvColumnsTest {

	@ParameterizedTest
	@ValueSource(strings = {
			"Title,First Name,Last Name,Company,Job Title,Business Street,Business Street 2,Business City,"
					+ "Business Fax,Mobile Phone,E-mail Address,E-mail Type,Birthday,Anniversary,Categories,Location",
			"Anrede,Vorname,Nachname,Firma,Position,Straße geschäftlich,Straße geschäftlich 2,Ort geschäftlich,"
					+ "Fax geschäftlich,Mobiltelefon,E-Mail-Adresse,E-Mail-Typ,Geburtstag,Jahrestag,Kategorien,Ort",
			"Titre,Prénom,Nom,Société ,Titre,Rue (bureau),Rue (bureau) 2,Ville (bureau),Télécopie (bureau),Tél. mobile,"
					+ "Adresse de messagerie,Type de courrier,Anniversaire,Anniversaire de mariage ou fête,Catégories,"
					+ "Emplacement" })
	void readsOutlook(String header) {
		String file = header + "\nDr.,Ada,Brook,Mills,Chef,1 Mill Rd,Gate 2,Leeds,0113 1,0770 2,ada@example.com,SMTP,"
				+ "23.4.1990,0/0/00,Red;Blue,Upstairs\n";
		Imported imported = Imported.from(file.getBytes(CodePages.WESTERN), ReadOptions.NONE);
		assertThat(imported.fields()).isEqualTo(new CardFields("Dr. Ada Brook", new Name("Dr.", "Ada", "", "Brook", ""),
				"Mills", "Chef", List.of(new Labelled("ada@example.com", "")),
				List.of(new Labelled("0113 1", "work fax"), new Labelled("0770 2", "mobile")),
				List.of(new Address("work", "1 Mill Rd\nGate 2", "Leeds", "", "", "")), List.of(), "1990-04-23",
				List.of("Red", "Blue"), ""));
		assertThat(imported.card().otherDetails()).map(Labelled::value).containsExactly("Upstairs");
		assertThat(imported.problems()).isEmpty();
	}

	@Test
	void readsGoogle() {
		Imported imported = Imported
			.from("""
					First Name,Birthday,Labels,Phone 1 - Label,Phone 1 - Value,Phone 2 - Label,Phone 2 - Value,\
					Address 1 - Label,Address 1 - Formatted,Address 1 - Street,Address 1 - City,Event 1 - Label,Event 1 - Value
					Ada,--04-23,"* myContacts ::: Rowing, old",Boat,1 ::: 2,* Work Fax,3,\
					Home,"1 Rd, Leeds ::: 2 St, York",1 Rd ::: 2 St,Leeds ::: York,Name day,2001-07-28
					""");
		assertThat(imported.fields().phones()).containsExactly(new Labelled("1", "Boat"), new Labelled("2", "Boat"),
				new Labelled("3", "work fax"));
		assertThat(imported.fields().addresses()).containsExactly(new Address("home", "1 Rd", "Leeds", "", "", ""),
				new Address("home", "2 St", "York", "", "", ""));
		assertThat(imported.fields().tags()).containsExactly("Rowing, old");
		assertThat(imported.birthdays()).containsExactly("--04-23");
		assertThat(imported.card().details().dates()).containsExactly(new Labelled("2001-07-28", "Name day"));
	}

	@Test
	void readsThunderbird() {
		Imported imported = Imported.from("""
				Display Name,Home Address,Home Address 2,Home City,Birth Year,Birth Month,Birth Day
				Ada,1 Rd,Flat 2,Leeds,1990,04,03
				Bo,,,,,4,3
				Cy,,,,1990,,
				""");
		assertThat(imported.cards().get(0).fields().addresses())
			.containsExactly(new Address("home", "1 Rd\nFlat 2", "Leeds", "", "", ""));
		assertThat(imported.birthdays()).containsExactly("1990-04-03", "--04-03", "");
		assertThat(imported.cards().get(2).otherDetails()).containsExactly(new Labelled("1990", "Birth year"));
	}

	@ParameterizedTest
	@CsvSource(delimiter = '|', textBlock = """
			Name,Title,Work Email,Cell #      | Ada,Chef,a@b.c,1     | full-name title email.work phone.mobile
			Title,Name,Surname,Home           | Mrs,A,B,0113 4960000 | prefix given family phone.home
			Name,Vorname,Straße,PLZ,Ort       | B,A,Weg 1,01067,Ulm  | family given street postal-code city
			Name,Reach me at,Customer,Private | A,a@b.c,12345678,no  | full-name email keep keep
			""")
	void readsHomeMadeHeaders(String header, String row, String targets) {
		assertThat(Imported.from(header + "\n" + row).inspection().table().orElseThrow().columns())
			.map((column) -> column.target().key())
			.containsExactly(targets.split(" "));
	}

	@Test
	void splitsTypedListsAndKeepsUnknownColumns() {
		Imported imported = Imported
			.from("Name,Email,Phone,\"Shoe \"\"size\"\"\"\nAda,a@b.c; d@e.f,0113 4960000 / 0113 4960001,38");
		assertThat(imported.values(CardFields::emails)).containsExactly("a@b.c", "d@e.f");
		assertThat(imported.values(CardFields::phones)).containsExactly("0113 4960000", "0113 4960001");
		assertThat(imported.card().otherDetails()).containsExactly(new Labelled("38", "Shoe \"size\""));
	}

	@Test
	void theLastRowCanDecideTheOrderOfDayAndMonth() {
		Imported imported = Imported.from("Name,Birthday\n" + "Ada,03/04/1990\n".repeat(500) + "Bo,4/23/1990");
		assertThat(imported.birthdays()).containsOnly("1990-03-04", "1990-04-23");
		assertThat(imported.problems()).isEmpty();
	}

	@ParameterizedTest
	@ValueSource(strings = { "", "Bo,13/1/1990\nCy,1/13/1990" })
	void anUndecidedDateStaysTextUntilTheUserAnswers(String otherRows) {
		String file = "Name,Birthday\nAda,03/04/1990\n" + otherRows;
		Imported imported = Imported.from(file);
		assertThat(imported.birthdays()).startsWith("03/04/1990");
		assertThat(imported.problemLines()).containsExactly(2);
		assertThat(imported.inspection().questions().get(0).choices()).map(Question.Choice::sample)
			.containsExactly("3 April 1990", "4 March 1990");

		Imported answered = Imported.from(file.getBytes(StandardCharsets.UTF_8),
				new ReadOptions(null, DateOrder.DAY_FIRST, null, Map.of()));
		assertThat(answered.birthdays()).startsWith("1990-04-03");
		assertThat(answered.inspection().questions()).isEmpty();
	}

	@Test
	void aHeaderCanStateTheOrderOfDayAndMonth() {
		assertThat(Imported.from("Name,Birthday (DD/MM/YYYY)\nAda,03/04/1990").birthdays())
			.containsExactly("1990-04-03");
	}

	@Test
	void aKeptColumnKeepsItsHeaderInTheStoredForm() {
		Card card = Imported.from("Name,Email,\"m^2; \"\"net\"\"\"\nAda,,7").card();
		assertThat(Card.parse(card.text()).otherDetails()).containsExactly(new Labelled("7", "m^2; \"net\""));
		assertThat(Card.parse(card.text()).fingerprint()).isEqualTo(card.fingerprint());
	}

	@Test
	void everyTargetIsFoundByItsKey() {
		assertThat(Target.all()).allSatisfy((target) -> assertThat(Target.forKey(target.key())).containsSame(target));
	}

}
