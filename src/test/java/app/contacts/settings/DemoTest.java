package app.contacts.settings;

import java.util.List;
import java.util.Map;

import org.junit.jupiter.api.Test;

import app.contacts.testing.Client;
import app.contacts.testing.Database;
import app.contacts.testing.TestApp;

import static org.assertj.core.api.Assertions.assertThat;

class DemoTest {

	@Test
	void seedsOnceAndWarnsWhileADemoPasswordIsInUse() {
		Map<String, String> settings = Database.H2.create();
		TestApp.start(settings, "contacts.demo", "true").close();
		try (TestApp app = TestApp.start(settings, "contacts.demo", "true")) {
			assertThat(app.stranger().signIn("user", "user").get("/contacts").text())
				.contains("Demo passwords are in use", "user's contacts", "Customers")
				.containsOnlyOnce("Ada Brook")
				.doesNotContain("Casimir Vale");
			Client admin = app.stranger().signIn("admin", "admin");
			List.of("user", "seller", "intern", "auditor")
				.forEach((name) -> admin.submit("/admin/users/" + name + "/enabled", "enabled", false));
			assertThat(admin.get("/contacts/0").text()).contains("Demo passwords are in use");
			assertThat(admin
				.submit("/users/" + app.admin().account().id() + "/password", "currentPassword", "admin", "password",
						"a real one", "passwordAgain", "a real one")
				.text()).doesNotContain("Demo passwords");
		}
	}

}
