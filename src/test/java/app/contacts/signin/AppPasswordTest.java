package app.contacts.signin;

import java.util.Map;

import org.junit.jupiter.api.Test;
import org.springframework.security.access.AccessDeniedException;

import app.contacts.account.WayIn;
import app.contacts.card.Card;
import app.contacts.contact.ContactService;
import app.contacts.testing.Client;
import app.contacts.testing.Person;
import app.contacts.testing.WithABook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

class AppPasswordTest extends WithABook {

	@Test
	void isShownOnceStoredHashedTrackedAndRevocable() {
		Client browser = this.owner.browser();
		String home = "/users/" + this.owner.account().id();
		String secret = browser.post(home + "/app-passwords", "name", "Phone")
			.expect(200)
			.body()
			.replaceFirst("(?s).*class=\"secret\">([^<]+).*", "$1");
		assertThat(browser.get(home).text()).contains("Phone Never used").doesNotContain(secret);
		Map<String, Object> row = this.app.jdbc()
			.sql("SELECT * FROM app_password WHERE account_id = ?")
			.param(this.owner.account().id())
			.query()
			.singleRow();
		assertThat(row.toString()).doesNotContain(secret);
		Client phone = this.app.stranger().basic(this.owner.name(), secret);
		phone.get("/api/v1/me").expect(200);
		phone.basic(this.colleague.name(), secret).get("/api/v1/me").expect(401);
		assertThat(this.app.stranger().post("/login", "username", this.owner.name(), "password", secret).location())
			.isEqualTo("/login?error");
		assertThat(browser.get(home).text()).contains("Phone Last used", "Signed in, with the app password Phone",
				"Sign-in failed, wrong password");
		browser.submit(home + "/app-passwords/" + row.get("id") + "/revoke");
		phone.get("/api/v1/me").expect(401);
	}

	@Test
	void aReadOnlyOneUsesSafeMethodsOnly() {
		Client readOnly = this.owner.withAppPassword(true);
		String contact = "/api/v1" + this.ada.path();
		assertThat(readOnly.get(contact).json().get("permissions").toString()).isEqualTo("[\"read\"]");
		assertThat(readOnly.json("DELETE", contact, "").expect(403).body()).contains("read-only");
		this.owner.withAppPassword(false).json("DELETE", contact, "").expect(204);
	}

	@Test
	void theServicesRefuseAReadOnlyOneByThemselves() {
		assertThatThrownBy(() -> Person.callAs(WayIn.READ_ONLY_APP_PASSWORD.authenticate(this.owner.account()),
				() -> this.app.bean(ContactService.class).update(this.ada, (version) -> true, Card::withoutPhoto)))
			.isInstanceOf(AccessDeniedException.class);
	}

	@Test
	void noneCanMakeCredentialsOrAdminister() {
		Client admin = this.app.admin().withAppPassword(false);
		admin.json("POST", "/api/v1/me/app-passwords", "{'name': 'more'}").expect(403);
		admin.json("POST", "/api/v1/groups", "{'name': 'Sneaky'}").expect(403);
	}

}
