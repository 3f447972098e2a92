package app.contacts.format;

import java.util.List;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

import app.contacts.card.CardFields;
import app.contacts.card.CardFields.Address;
import app.contacts.card.CardFields.Labelled;
import app.contacts.card.CardFields.Name;

import static org.assertj.core.api.Assertions.assertThat;

/** Headers in other languages, and of other products. */
class HeaderLanguagesTest {

	@ParameterizedTest(name = "{0}")
	@CsvFileSource(resources = "/contact-files/headers/thunderbird.tsv", delimiter = '\t')
	void readsThunderbird(String language, String header) {
		Imported imported = Imported.from(header
				+ "\nAda|Brook|Ada B.|Addy|a@example.com|b@example.com||101|102|103|104|105|1 Rd|Flat 2|Leeds|WY|LS1|UK|"
				+ "3 St|Gate 4|York|NY|YO1|GB|Chef|Sales|Mills|http://a.example|http://b.example|1990|04|03|||||Hello");
		CardFields fields = imported.fields();
		assertThat(List.of(fields.formattedName(), fields.name().given(), fields.name().family(),
				imported.card().details().nickname(), fields.title(), imported.card().details().department(),
				fields.organization(), fields.birthday(), fields.notes()))
			.containsExactly("Ada B.", "Ada", "Brook", "Addy", "Chef", "Sales", "Mills", "1990-04-03", "Hello");
		assertThat(fields.emails()).hasSize(2);
		assertThat(fields.urls()).hasSize(2);
		assertThat(fields.phones()).map(Labelled::label).containsExactly("work", "home", "fax", "pager", "mobile");
		assertThat(fields.addresses())
			.map((it) -> String.join("|", it.street(), it.city(), it.region(), it.postalCode(), it.country()))
			.containsExactly("1 Rd\nFlat 2|Leeds|WY|LS1|UK", "3 St\nGate 4|York|NY|YO1|GB");
		assertThat(imported.problems()).isEmpty();
	}

	@ParameterizedTest(name = "{0}")
	@CsvFileSource(resources = "/contact-files/headers/outlook.tsv", delimiter = '\t')
	void readsOutlook(String language, String header) {
		Imported imported = Imported.from(header
				+ "\n|Ada|M|Brook|Jr|Mills|Sales|Chef|3 St|Gate 4|York|NY|YO1|GB|1 Rd|Leeds|5 Way|Hull|"
				+ "55501|55502|55503|55504|55505|a@example.com|b@example.com|Ada (b@example.com)|1990-04-23|Red;Blue|Hello|http://a.example");
		assertThat(imported.fields()).isEqualTo(new CardFields("Ada M Brook Jr",
				new Name("", "Ada", "M", "Brook", "Jr"), "Mills", "Chef",
				List.of(new Labelled("a@example.com", ""), new Labelled("b@example.com", "")),
				List.of(new Labelled("55501", "work fax"), new Labelled("55502", "work"), new Labelled("55503", "home"),
						new Labelled("55504", "mobile"), new Labelled("55505", "other")),
				List.of(new Address("work", "3 St\nGate 4", "York", "NY", "YO1", "GB"),
						new Address("home", "1 Rd", "Leeds", "", "", ""),
						new Address("other", "5 Way", "Hull", "", "", "")),
				List.of(new Labelled("http://a.example", "")), "1990-04-23", List.of("Red", "Blue"), "Hello"));
		assertThat(imported.problems()).isEmpty();
	}

	@ParameterizedTest
	@CsvSource(delimiter = '|',
			textBlock = """
					Record ID,First Name,Email,Mobile Phone Number,Associated Company,Street Address,State/Region,Website URL | keep given email phone.mobile organization street region url
					FirstName,Account.Name,MailingStreet,MailingPostalCode,OtherCity,Asst. Phone,Description | given organization street postal-code city.other phone.assistant notes
					Name,Company,Account Name,Notes,Description | full-name organization keep notes keep
					Email Address,First Name,CC,REGION,TAGS | email given keep keep tags
					Name,Home Address,City,Zip,Work Address,City | full-name address.home city.home postal-code.home address.work city.work
					Nr.,Name,Straße,Nr.,PLZ | keep full-name street house-number postal-code
					Nombre,Estado,Teléfono | full-name keep phone
					Roepnaam,Voorletters,Tussenv.,Achternaam | given keep family-prefix family
					""")
	void theOtherColumnsDecideWhatAWordMeans(String header, String targets) {
		assertThat(Imported.from(header + "\n" + header.replaceAll("[^,]+", "1"))
			.inspection()
			.table()
			.orElseThrow()
			.columns()).map((column) -> column.target().key()).containsExactly(targets.split(" "));
	}

	@ParameterizedTest
	@CsvSource(delimiter = '|', textBlock = """
			Naam,Straat,Huisnummer,Toevoeging,Postcode | Ada,Kade,12,A,1011 | Kade 12A
			Naam,Adres,Huisnr.,Toevoeging,Plaats       | Ada,Kade,12,3,Ede  | Kade 12-3
			Name,House Number,Street,Town              | Ada,12,Mill Rd,Ely | 12 Mill Rd
			Nom,N°,Rue,Ville                           | Ada,12,rue Haute,X | 12 rue Haute
			""")
	void aHouseNumberJoinsItsStreet(String header, String row, String street) {
		assertThat(Imported.from(header + "\n" + row).fields().addresses()).map(Address::street)
			.containsExactly(street);
	}

	@Test
	void findsEmailsBesideNames() {
		Imported imported = Imported.from("""
				Name;E-mail Address;E-mail Type;E-mail Display Name
				Ada;/o=Mills/ou=Exchange/cn=ada;EX;Brook, Ada (ada@example.com)
				;;;Bo Dahl (bo@example.com)
				Cy;cy@example.com;SMTP;Cy (CY@example.com)
				Di;"Eck, Di (di@example.com); di@example.org (di@example.org)";;
				""");
		assertThat(imported.names()).containsExactly("Ada", "Bo Dahl", "Cy", "Di");
		assertThat(imported.values(CardFields::emails)).containsExactly("ada@example.com", "bo@example.com",
				"cy@example.com", "di@example.com", "di@example.org");
		assertThat(imported.problems()).isEmpty();
	}

	@Test
	void namesAColumnThatWasToldByItsValues() {
		assertThat(Imported.from("Name,Company,Reach me at\nAda,,a@example.com").problems()).singleElement()
			.asString()
			.contains("\"Reach me at\" was not recognised", "as: Email");
	}

	@Test
	void namesEachUnknownColumnThatHasAValueAnywhere() {
		Imported imported = Imported
			.from("Name,Email,Shoe,Hat,Glove,Priority\n" + "Ada,,38,,,Normal\n".repeat(300) + "Bo,,,,7,Normal");
		assertThat(imported.inspection().unrecognised()).containsExactly("Shoe", "Glove");
	}

	@ParameterizedTest
	@CsvSource(delimiter = '|', textBlock = """
			3.4.1990  | 5.6.1991  | either order
			23.4.90   | 24-Apr-91 | two-digit year
			3.4.1990  | 23.4.1990 |
			4.4.1990  | 23 April  |
			""")
	void aDateThatIsReadByARuleIsReportedOnce(String first, String second, String remark) {
		for (String file : List.of("Name,Birthday\nAda,%s\nBo,%s",
				"BEGIN:VCARD\nFN:Ada\nBDAY:%s\nEND:VCARD\nBEGIN:VCARD\nFN:Bo\nBDAY:%s\nEND:VCARD")) {
			assertThat(Imported.from(file.formatted(first, second)).problems()).hasSize((remark == null) ? 0 : 1)
				.allMatch((it) -> it.message().contains(remark));
		}
	}

}
