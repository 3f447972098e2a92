package app.contacts.outside;

import java.util.Map;

import org.junit.jupiter.api.Test;

import app.contacts.testing.Client;
import app.contacts.testing.MemoryDirectory;
import app.contacts.testing.MockProvider;
import app.contacts.testing.Staff;
import app.contacts.testing.WarProcess;

import static org.assertj.core.api.Assertions.assertThat;

class CompanySignInIT {

	@Test
	void bothWaysWorkFromTheWarOnTomcatUnderAContextPath() throws Exception {
		try (MemoryDirectory directory = new MemoryDirectory(); MockProvider provider = new MockProvider()) {
			Map<String, String> settings = directory.settings();
			settings.putAll(provider.settings());
			try (WarProcess server = WarProcess.quick(WarProcess.Container.TOMCAT, "/team", settings)) {
				Client.of(server.address()).basic("founder", Staff.PASSWORD).get("/api/v1/me").expect(200);
				Client browser = Client.of(server.address());
				assertThat(browser.get("/login").body()).contains("href=\"/team/oauth2/authorization/company\"");
				String callback = provider.callback(browser, MockProvider.person("ada"), MockProvider::signed);
				assertThat(callback).startsWith("/team/login/oauth2/code/company?");
				assertThat(browser.get(callback.substring("/team".length())).location()).isEqualTo("/team/contacts");
				assertThat(browser.get("/contacts").text()).contains("Signed in as ada");
				assertThat(browser.post("/logout").location()).isEqualTo("/team/login?signedOut");
				assertThat(browser.get("/login?signedOut").header("Refresh")).endsWith("%2Fteam%2Flogin%3FsignedOut");
			}
		}
	}

}
