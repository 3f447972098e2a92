package app.contacts.format;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

import app.contacts.card.CardFields;
import app.contacts.card.CardFields.Address;
import app.contacts.card.CardFields.Labelled;
import app.contacts.card.CardFields.Name;

import static org.assertj.core.api.Assertions.assertThat;

class LdifTest {

	@Test
	void readsADirectoryWithoutItsStructureOrSecrets() {
		Imported imported = Imported.from("""
				# extended LDIF, name, email
				#  a folded
				 comment
				version: 1

				dn: ou=people,dc=example
				objectClass: organizationalUnit
				ou: people

				dn: uid=ada,ou=people,dc=example
				objectClass: inetOrgPerson
				uid: ada
				cn: Ada Br
				 ook
				sn;lang-en: Brook
				mail: ada@example.com
				mail: ab@example.com
				postalAddress: 1 Rd$Leeds \\24
				labeledURI: https://example.com/ada Blog
				userPassword:: e1NTSEF9eA==
				sambaNTPassword: 0CB6
				carLicense: AB 12
				memberOf: cn=Rowing\\, old,ou=groups
				entryUUID: 7
				jpegPhoto:: R0lGODlhAAAA

				dn: cn=choir,dc=example
				objectClass: groupOfNames
				cn: Choir
				member: UID=ada, ou=people, dc=example

				dn: cn=staff,dc=example
				objectClass: posixGroup
				cn: staff
				memberUid: ada

				search: 2
				result: 0 Success
				""");
		assertThat(imported.fields()).isEqualTo(new CardFields("Ada Brook", new Name("", "", "", "Brook", ""), "", "",
				List.of(new Labelled("ada@example.com", ""), new Labelled("ab@example.com", "")), List.of(),
				List.of(new Address("work", "1 Rd\nLeeds $", "", "", "", "")),
				List.of(new Labelled("https://example.com/ada", "Blog")), "", List.of("Rowing, old", "Choir", "staff"),
				""));
		assertThat(imported.inspection().unrecognised()).containsExactly("carLicense");
		assertThat(imported.card().uid()).isEqualTo("7");
		assertThat(imported.card().photo()).isPresent();
		assertThat(imported.unfolded()).contains("AB 12").doesNotContain("SSHA", "0CB6");
		assertThat(imported.problems()).map(Problem::message)
			.satisfiesExactly((it) -> assertThat(it).endsWith("left out: userPassword, sambaNTPassword."));
	}

	@Test
	void aValueGivenByUrlIsNotFetched(@TempDir Path folder) throws IOException {
		Path other = Files.writeString(folder.resolve("other"), "private");
		Imported imported = Imported.from("dn: cn=Ada\ncn: Ada\ndescription:< " + other.toUri());
		assertThat(imported.fields().notes()).isEmpty();
		assertThat(imported.problems())
			.containsExactly(new Problem(3, "The value of \"description\" is given by URL. It was not fetched."));
	}

	@Test
	void aBadLineOrRecordCostsOnlyItself() {
		Imported imported = Imported.from(
				"dn: cn=Ada\ncn: Ada\nsn:: !\nnonsense\ndn: cn=Bo\nchangetype: delete\n\ndn: cn=Cy\nchangetype: add\ncn: Cy\nbirthmonth: 4\nbirthday: 3");
		assertThat(imported.names()).containsExactly("Ada", "Cy");
		assertThat(imported.birthdays()).containsExactly("", "--04-03");
		assertThat(imported.problemLines()).containsExactly(3, 4, 5);
	}

}
