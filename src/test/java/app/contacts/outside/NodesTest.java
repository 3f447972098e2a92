package app.contacts.outside;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;

import app.contacts.account.Group;
import app.contacts.account.Groups;
import app.contacts.testing.Answer;
import app.contacts.testing.Client;
import app.contacts.testing.Database;
import app.contacts.testing.Eventually;
import app.contacts.testing.MemoryDirectory;
import app.contacts.testing.MockProvider;
import app.contacts.testing.Person;
import app.contacts.testing.Staff;
import app.contacts.testing.TestApp;

import static org.assertj.core.api.Assertions.assertThat;

class NodesTest {

	@Test
	void nodesStartWhileBothSourcesAreDownAndThenFollowThemTogether() throws Exception {
		Map<String, String> database = Database.POSTGRES.create();
		Client device;
		try (MemoryDirectory directory = new MemoryDirectory(); MockProvider provider = new MockProvider()) {
			Map<String, String> settings = directory.settings();
			settings.putAll(provider.settings());
			settings.putAll(database);
			settings.put("contacts.ldap.refresh-seconds", "1");
			settings.put("contacts.admin.second-factor", "true");
			directory.close();
			provider.down = true;
			try (TestApp one = TestApp.start(settings); TestApp two = TestApp.start(settings)) {
				one.admin().browser().get("/contacts").expect(200);
				Client early = one.stranger();
				assertThat(early.get(early.get("/oauth2/authorization/company").location()).text())
					.contains("sign-in cannot be reached");

				provider.down = false;
				Client browser = one.stranger();
				browser.at(two.address())
					.get(provider.callback(browser, MockProvider.person("cleo", "contacts-admins"),
							MockProvider::signed));
				assertThat(browser.get("/admin/users").expect(200).text())
					.as("the provider answers for the second factor")
					.contains("Signed in as cleo");

				directory.start();
				follow(directory.staff(), one, two);
				one.stranger().signIn("founder", Staff.PASSWORD);
				device = new Person(one, "founder").withAppPassword(false);
				device.get("/api/v1/me").expect(200);
			}
		}
		try (TestApp without = TestApp.start(database)) {
			assertThat(device.at(without.address()).get("/api/v1/me").expect(401).body())
				.contains("its directory is switched off");
			assertThat(without.stranger().get("/login").text()).doesNotContain("company");
		}
	}

	private static void follow(Staff staff, TestApp one, TestApp two) throws Exception {
		staff.group("Sales", staff.hire("ada"));
		Eventually.holds("the group is mirrored", () -> two.bean(Groups.class).find("Sales").isPresent());
		List<CompletableFuture<Answer>> firstSignIns = Stream.of(one, two, one, two)
			.map((node) -> CompletableFuture.supplyAsync(
					() -> node.stranger().basic("ada", Staff.PASSWORD).get("/api/v1/me"),
					(task) -> new Thread(task).start()))
			.toList();
		assertThat(firstSignIns).extracting((answer) -> answer.join().expect(200).json().get("username").asString())
			.containsOnly("ada");
		Client device = new Person(one, "ada").withAppPassword(false);
		staff.remove(Staff.dn("ada"));
		Eventually.holds("the leaver's phone is refused", () -> device.get("/api/v1/me").status() == 401);
		device.at(two.address()).get("/api/v1/me").expect(401);
		assertThat(one.bean(Groups.class).all()).extracting(Group::name)
			.containsExactlyInAnyOrder(Staff.ADMINS, "Sales", "staff", "contacts-admins");
		assertThat(one.jdbc()
			.sql("SELECT COUNT(*) FROM audit_event WHERE action = 'ACCOUNT_DISABLED'")
			.query(Long.class)
			.single()).isOne();
	}

}
