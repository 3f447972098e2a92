package app.contacts.web;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

import app.contacts.testing.Client;
import app.contacts.testing.WithABook;

import static org.assertj.core.api.Assertions.assertThat;

/** Values that a database cannot hold are refused with their cause, and never a 500. */
class OddInputTest extends WithABook {

	@ParameterizedTest
	@ValueSource(strings = { "to=%2B300000-01-01", "from=%2B999999999-12-31", "from=-5000-01-01", "to=0000-01-01" })
	void aDayOfTheAuditLogHasAYearOfFourDigits(String query) {
		assertThat(this.app.admin().browser().get("/admin/audit?" + query).expect(400).text())
			.contains("year from 1 to 9999");
		this.app.admin().api().get("/api/v1/audit?" + query).expect(400);
	}

	@Test
	void theFirstAndTheLastDayAreFine() {
		assertThat(this.app.admin()
			.api()
			.get("/api/v1/audit?from=0001-01-01&to=9999-12-31")
			.expect(200)
			.json()
			.get("items")).isNotEmpty();
	}

	@Test
	void aCardDavNameThatIsTooLongIsExplained() {
		String collection = "/dav/addressbooks/" + this.owner.name() + "/" + this.book + "/";
		String card = "BEGIN:VCARD\r\nVERSION:3.0\r\nUID:long\r\nFN:Long\r\nEND:VCARD\r\n";
		Client device = this.owner.api();
		assertThat(device.send("PUT", collection + "x".repeat(256), card).expect(400).body())
			.contains("at most 255 characters");
		assertThat(device.get(collection + "x".repeat(256)).expect(404).body()).contains("at most 255 characters");
		assertThat(device.send("PUT", collection + "a%C2%85b", card).expect(400).body()).contains("control character");
		device.send("PUT", collection + "%E9%80%9A".repeat(255), card).expect(201);
	}

}
