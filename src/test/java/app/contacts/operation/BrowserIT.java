package app.contacts.operation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

import app.contacts.testing.Database;
import app.contacts.testing.Eventually;
import app.contacts.testing.Scratch;
import app.contacts.testing.WarProcess;
import app.contacts.testing.WarProcess.Container;

import static org.assertj.core.api.Assertions.assertThat;

/** The packaged WAR in a browser, on both containers, under a context path. */
class BrowserIT {

	private static final String SHARED = "Björn Xylander";

	private static final List<String> IMPORTED = List.of("Ada Xylander", SHARED, "Cleo Xylander");

	@ParameterizedTest
	@EnumSource(Container.class)
	void peopleKeepAndShareContactsAcrossARestart(Container container) throws Exception {
		Map<String, String> settings = new HashMap<>(Database.H2.create());
		settings.put("contacts.demo", "true");
		try (WarProcess server = WarProcess.quick(container, "/team/contacts", settings);
				Browser admin = new Browser(server.address());
				Browser user = new Browser(server.address())) {
			assertThat(admin.assetStatuses()).isNotEmpty().containsOnly(200);
			assertThat(admin.signIn("admin", "wrong").text()).contains("The username or the password is wrong");
			admin.signIn("admin", "admin");
			user.signIn("user", "user");
			importAndShareOne(admin, user);
			createShareAndRevoke(admin, user, "user");
			createShareAndRevoke(user, admin, "admin");
			assertThat(admin.click("Users").status()).isEqualTo(200);
			assertThat(user.open(admin.path()).status()).isEqualTo(403);
			user.click("Back to your contacts");
			assertThat(user.click("Sign out").open("/contacts").path()).isEqualTo("/login");
			assertThat(server.log()).doesNotContain("ERROR", "SEVERE");
		}
		try (WarProcess server = WarProcess.quick(container, "/team/contacts", settings);
				Browser admin = new Browser(server.address());
				Browser user = new Browser(server.address())) {
			assertThat(admin.signIn("admin", "admin").click("Imported").listed()).containsExactlyElementsOf(IMPORTED);
			assertThat(user.signIn("user", "user").search("xylander").listed()).containsExactly(SHARED);
		}
	}

	private static void importAndShareOne(Browser admin, Browser user) throws Exception {
		Path file = Files.writeString(Scratch.directory("upload").resolve("phone.vcf"), Cards.named(IMPORTED.stream()));
		admin.click("All books…").type("name", "Imported").click("Create");
		admin.click("Import a file").attach(file).click("Upload and preview").click("Import");
		Eventually.holds("the import has ended",
				() -> !admin.offers().contains("Refresh") || !admin.click("Refresh").offers().contains("Refresh"));
		assertThat(admin.click("Show the contacts").listed()).containsExactlyElementsOf(IMPORTED);
		assertThat(user.search("xylander").listed()).isEmpty();

		admin.click(SHARED).click("Sharing").type("recipient", "user").click("Save");

		assertThat(user.search("xylander").listed()).containsExactly(SHARED);
		assertThat(user.click(SHARED).status()).isEqualTo(200);
	}

	private static void createShareAndRevoke(Browser owner, Browser guest, String guestName) throws IOException {
		owner.click("All books…").type("name", "For " + guestName).click("Create");
		owner.click("New contact").type("given", "Zoë").type("family", "Quillon").click("Save");
		String contact = owner.path();
		assertThat(owner.text()).contains("Zoë Quillon");
		assertThat(guest.open(contact).status()).isEqualTo(404);

		owner.click("Sharing").type("recipient", guestName).click("Save");
		guest.click("Back to your contacts").click("Shared with me").click("Zoë Quillon");
		assertThat(guest.path()).isEqualTo(contact);
		assertThat(guest.offers()).doesNotContain("Edit", "Sharing", "Delete");
		assertThat(guest.open(contact + "/edit").status()).isEqualTo(403);
		assertThat(guest.open(contact + "/access").status()).isEqualTo(403);

		owner.click("Remove " + guestName);
		assertThat(guest.open(contact).status()).isEqualTo(404);
		assertThat(guest.click("Back to your contacts").click("Shared with me").listed()).doesNotContain("Zoë Quillon");
	}

}
