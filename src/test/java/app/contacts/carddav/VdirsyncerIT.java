package app.contacts.carddav;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.JsonNode;

import app.contacts.testing.Client;
import app.contacts.testing.Database;
import app.contacts.testing.Scratch;
import app.contacts.testing.WarProcess;

import static org.assertj.core.api.Assertions.assertThat;

/** A real client against the packaged WAR, under a context path. */
@EnabledIfSystemProperty(named = "contacts.test.vdirsyncer", matches = "true",
		disabledReason = "Needs vdirsyncer on the PATH; switch it on with -Dcontacts.test.vdirsyncer=true")
class VdirsyncerIT {

	private final Path directory = Scratch.directory("vdirsyncer");

	@ParameterizedTest
	@EnumSource(Database.class)
	void discoversDownloadsUploadsEditsDeletesAndSeesARevoke(Database database) throws Exception {
		assertThat(vdirsyncer("--version")).contains("vdirsyncer");
		Map<String, String> settings = new HashMap<>(database.create());
		settings.put("contacts.demo", "true");
		try (WarProcess server = WarProcess.onJetty("/people", settings)) {
			Client admin = Client.of(server.address() + "/api/v1").basic("admin", "admin");
			Client user = admin.basic("user", "user");
			String book = create(user, "/books", "Phone").asString();
			String ada = "/contacts/" + create(user, "/books/" + book + "/contacts", "Ada Original");
			String guest = "/contacts/"
					+ create(admin, "/books/" + create(admin, "/books", "Closed") + "/contacts", "Single Guest");
			admin.json("PUT", guest + "/access/user:user", "{'permissions': ['read']}").expect(204);
			configure(server.address(),
					user.json("POST", "/me/app-passwords", "{'name': 'vdirsyncer'}").json().get("secret").asString());

			assertThat(vdirsyncer("discover")).contains("\"Phone\"", "Shared with me");
			vdirsyncer("sync");
			assertThat(files("shared", "Single Guest")).hasSize(1);

			Path downloaded = files(book, "Ada Original").get(0);
			Files.writeString(downloaded, Files.readString(downloaded).replace("Original", "Edited on the device"));
			Files.writeString(downloaded.resolveSibling("new.vcf"), Device.vcard("zoe@device", "Zoë Uploaded"));
			vdirsyncer("sync");
			assertThat(user.get("/contacts?book=" + book).body()).contains("Ada Edited on the device", "Zoë Uploaded");

			Files.delete(files(book, "Uploaded").get(0));
			user.json("PUT", ada, "{'name': 'Ada Server'}").expect(200);
			admin.json("DELETE", guest + "/access/user:user", "").expect(204);
			vdirsyncer("sync");
			assertThat(user.get("/contacts?book=" + book).body()).contains("Ada Server").doesNotContain("Uploaded");
			assertThat(files(book, "Ada Server")).hasSize(1);
			assertThat(files("shared", "Single Guest")).isEmpty();
			admin.get(guest).expect(200);
			assertThat(vdirsyncer("sync")).doesNotContain("Copying", "Deleting");
		}
	}

	private static JsonNode create(Client client, String path, String name) {
		return client.json("POST", path, "{'name': '" + name + "'}").expect(201).json().get("id");
	}

	private void configure(String address, String password) throws IOException {
		Files.writeString(this.directory.resolve("config"), """
				[general]
				status_path = "%1$s/status"
				[pair contacts]
				a = "device"
				b = "server"
				collections = ["from b"]
				[storage device]
				type = "filesystem"
				path = "%1$s/cards"
				fileext = ".vcf"
				[storage server]
				type = "carddav"
				url = "%2$s/"
				username = "user"
				password = "%3$s"
				""".formatted(this.directory, address, password));
		Files.writeString(this.directory.resolve("answers"), "y\n".repeat(20));
	}

	private List<Path> files(String collection, String containing) throws IOException {
		List<Path> found = new ArrayList<>();
		try (DirectoryStream<Path> files = Files.newDirectoryStream(this.directory.resolve("cards/" + collection))) {
			for (Path file : files) {
				if (Files.readString(file).contains(containing)) {
					found.add(file);
				}
			}
		}
		return found;
	}

	/** Without --force-delete it refuses to empty a collection, which a revoke can do. */
	private String vdirsyncer(String command) throws IOException, InterruptedException {
		Path log = this.directory.resolve("log");
		ProcessBuilder builder = new ProcessBuilder("vdirsyncer", command).redirectErrorStream(true)
			.redirectOutput(log.toFile());
		builder.environment().put("VDIRSYNCER_CONFIG", this.directory.resolve("config").toString());
		if (command.equals("sync")) {
			builder.command().add("--force-delete");
		}
		if (command.equals("discover")) {
			builder.redirectInput(this.directory.resolve("answers").toFile());
		}
		Process process = builder.start();
		if (!process.waitFor(5, TimeUnit.MINUTES)) {
			process.destroyForcibly().waitFor();
		}
		assertThat(process.exitValue()).as(Files.readString(log)).isZero();
		return Files.readString(log);
	}

}
