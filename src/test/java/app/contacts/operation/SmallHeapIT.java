package app.contacts.operation;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

import app.contacts.support.Batches;
import app.contacts.testing.Client;
import app.contacts.testing.Database;
import app.contacts.testing.Images;
import app.contacts.testing.TestApp;
import app.contacts.testing.WarProcess;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * Cards with photos of 2.6 MB in a heap of 256 MB. {@code -Dcontacts.test.photos=1000}
 * runs it with more of them.
 */
class SmallHeapIT {

	private static final int PHOTOS = Integer.getInteger("contacts.test.photos", 20);

	private static final int PER_FILE = 50;

	private static final int DEVICES = 8;

	private static final byte[] JPEG = Images.noise(2400, 1800, 1);

	private static final Pattern PICTURE = Pattern.compile("src=\"([^\"]*/photo[^\"]*)\"");

	private final ExecutorService threads = Executors.newCachedThreadPool();

	@AfterEach
	void stopThreads() {
		this.threads.shutdownNow();
	}

	@ParameterizedTest
	@EnumSource(Database.class)
	void photosImportListExportAndSync(Database database) throws Exception {
		assertThat(JPEG).hasSizeGreaterThan(2_550_000);
		Map<String, String> settings = new HashMap<>(database.create());
		settings.put("contacts.admin.password", TestApp.PASSWORD);
		try (WarProcess server = WarProcess.onJetty("", settings, "-Xmx256m",
				"-XX:TieredStopAtLevel=" + ((PHOTOS > 100) ? 4 : 1), "-XX:+ExitOnOutOfMemoryError")) {
			Client api = Client.of(server.address()).basic("admin", TestApp.PASSWORD);
			String book = api.json("POST", "/api/v1/books", "{'name': 'Faces'}").json().get("id").toString();
			for (List<Integer> some : Batches.of(IntStream.range(0, PHOTOS).boxed().toList(), PER_FILE)) {
				api.send("POST", "/api/v1/books/" + book + "/import",
						some.stream().map(SmallHeapIT::card).collect(Collectors.joining()))
					.expect(200);
			}

			Client browser = Client.of(server.address()).signIn("admin", TestApp.PASSWORD);
			String page = browser.get("/contacts").expect(200).body();
			List<Integer> pictures = PICTURE.matcher(page)
				.results()
				.map((found) -> browser.get(found.group(1)).expect(200).response().body().length)
				.toList();
			assertThat(pictures).hasSize(Math.min(PHOTOS, 50));
			assertThat(page.length() + pictures.stream().mapToInt(Integer::intValue).sum()).isLessThan(500_000);
			assertThat(api.get("/api/v1/contacts?limit=1000").json().get("items")).hasSize(Math.min(PHOTOS, 1_000));

			HttpRequest export = request(api, "/api/v1/books/" + book + "/export?format=vcf").build();
			HttpRequest sync = request(api, "/dav/addressbooks/admin/" + book + "/")
				.method("REPORT", HttpRequest.BodyPublishers
					.ofString("<sync-collection xmlns='DAV:'><sync-token/><sync-level>1</sync-level>"
							+ "<prop><address-data xmlns='urn:ietf:params:xml:ns:carddav'/></prop></sync-collection>"))
				.build();
			List<Future<Long>> downloads = new ArrayList<>(List.of(this.threads.submit(() -> lastLines(export))));
			for (int i = 0; i < ((PHOTOS > 100) ? 1 : DEVICES); i++) {
				downloads.add(this.threads.submit(() -> lastLines(sync)));
			}
			for (Future<Long> cards : downloads) {
				assertThat(cards.get()).as(server.log()).isEqualTo(PHOTOS);
			}
			assertThat(api.get("/dav/addressbooks/admin/" + book + "/face-7.vcf").body().equals(card(7)))
				.as("the same bytes")
				.isTrue();
		}
	}

	/** Decoders ignore what follows a JPEG, and so each photo is a file of its own. */
	private static String card(int number) {
		byte[] photo = ByteBuffer.allocate(JPEG.length + 4).put(JPEG).putInt(number).array();
		return "BEGIN:VCARD\r\nVERSION:3.0\r\nUID:face-" + number + "\r\nFN:山田 " + number + "\r\nN:;;;;\r\n"
				+ Images.photoLine(photo) + "\r\nEND:VCARD\r\n";
	}

	private static HttpRequest.Builder request(Client client, String path) {
		return HttpRequest.newBuilder(URI.create(client.address() + path))
			.header("Authorization", client.headers().get("Authorization"));
	}

	private static long lastLines(HttpRequest request) throws IOException, InterruptedException {
		try (BufferedReader lines = new BufferedReader(new InputStreamReader(HttpClient.newBuilder()
			.version(HttpClient.Version.HTTP_1_1)
			.build()
			.send(request, HttpResponse.BodyHandlers.ofInputStream())
			.body(), StandardCharsets.UTF_8))) {
			return lines.lines().filter((line) -> line.startsWith("END:VCARD")).count();
		}
	}

}
