package app.contacts.operation;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import app.contacts.testing.Client;
import app.contacts.testing.TestApp;
import app.contacts.testing.WarProcess;
import app.contacts.testing.WarProcess.Container;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

/** What an operator meets who deploys the WAR. */
class FirstStartIT {

	private static final Pattern GENERATED = Pattern.compile("shown only now: (\\S+)");

	@Test
	void withoutSettingsThePasswordIsGeneratedLoggedOnceAndMustBeChanged() throws Exception {
		try (WarProcess server = WarProcess.quick(Container.JETTY, "", Map.of());
				Browser browser = new Browser(server.address())) {
			List<String> logged = GENERATED.matcher(server.log()).results().map((found) -> found.group(1)).toList();
			assertThat(logged).singleElement().asString().hasSizeGreaterThanOrEqualTo(16);
			String password = logged.get(0);
			assertThat(browser.signIn("admin", "admin").path()).isEqualTo("/login?error");
			assertThat(browser.signIn("user", "user").path()).isEqualTo("/login?error");
			Client.of(server.address()).basic("admin", password).get("/api/v1/me").expect(401);

			browser.signIn("admin", password);
			assertThat(browser.open("/admin/users").text()).contains("Your password is a temporary one");
			browser.type("currentPassword", password)
				.type("password", TestApp.PASSWORD)
				.type("passwordAgain", TestApp.PASSWORD)
				.click("Change password");
			assertThat(browser.click("Users").path()).isEqualTo("/admin/users");

			server.kill();
			try (WarProcess again = WarProcess.quick(Container.JETTY, "",
					Map.of("contacts.data-dir", server.directory().resolve("data").toString()))) {
				Client.of(again.address()).basic("admin", TestApp.PASSWORD).get("/api/v1/me").expect(200);
				assertThat(again.log()).doesNotContainPattern(GENERATED);
			}
		}
	}

	@ParameterizedTest
	@CsvSource({ "JETTY, contacts.demo, perhaps", "TOMCAT, contacts.admin.network, 10.0.0.0/99" })
	void aBadSettingStopsTheStartWithOneLineThatNamesIt(Container container, String setting, String value)
			throws Exception {
		try (WarProcess server = WarProcess.quick(container, "", Map.of(setting, value))) {
			assertThatIllegalStateException().isThrownBy(server::address);

			assertThat(server.log().lines().filter((line) -> line.contains(" ERROR "))).singleElement()
				.asString()
				.contains("The setting " + setting, value);
			assertThat(server.log()).doesNotContain("org.springframework");
		}
	}

}
