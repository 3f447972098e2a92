package app.contacts.transfer;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

import app.contacts.access.Grant;
import app.contacts.format.ContactFile;
import app.contacts.testing.OnBothDatabases;
import app.contacts.transfer.match.Tally;

import static app.contacts.transfer.Desk.card;
import static org.assertj.core.api.Assertions.assertThat;

class ImportApiTest extends OnBothDatabases {

	private static final Path CASES = Path.of("src/test/resources/contact-files");

	private Desk desk;

	@BeforeEach
	void makeBook() {
		this.desk = Desk.of(this.app);
	}

	static Stream<Arguments> cases() throws IOException {
		return Files.readAllLines(CASES.resolve("expected.tsv"))
			.stream()
			.skip(1)
			.map((line) -> Arguments.of(line.substring(0, line.indexOf('\t')), line.substring(line.lastIndexOf('\t'))));
	}

	@ParameterizedTest(name = "{0}")
	@MethodSource("cases")
	void eachCaseArrivesAsExpectedAndOnlyOnce(String name, String result) throws IOException {
		Map<String, List<String>> expected = JsonMapper.shared().readValue(result, new TypeReference<>() {
		});
		byte[] file = Files.readAllBytes(CASES.resolve(name));
		int count = expected.get("names").size();
		assertThat(this.desk.send(file, "").expect(200).body()).isEqualTo(
				"{\"created\":%d,\"updated\":0,\"skipped\":0,\"problems\":[],\"unrecognisedColumns\":[%s]}", count,
				name.startsWith("linkedin") ? "\"Connected On\"" : "");
		JsonNode items = this.desk.person().api().get("/api/v1/contacts?book=" + this.desk.book()).json().get("items");
		assertThat(items.findValuesAsString("name")).containsExactlyInAnyOrderElementsOf(expected.get("names"));
		for (String kind : List.of("emails", "phones")) {
			assertThat(items.valueStream().flatMap((item) -> item.get(kind).findValuesAsString("value").stream()))
				.containsExactlyInAnyOrderElementsOf(expected.get(kind));
		}
		assertThat(this.desk.export("vcf").replace("\r\n ", "")).contains(expected.get("keeps"));
		assertThat(this.desk.send(file, "").json().get("skipped").asInt()).isEqualTo(count);
		assertThat(this.desk.counts(this.desk.export("vcf"))).containsExactly(0, 0, count, 0);
		assertThat(this.desk.counts(this.desk.export("csv"))).containsExactly(0, 0, count, 0);
	}

	@ParameterizedTest
	@ValueSource(strings = { "application/x-www-form-urlencoded", "multipart/form-data; boundary=x",
			"multipart/form-data", "application/json", "text/csv; charset=UTF-16", "nonsense" })
	void takesTheBytesWhateverTheContentType(String type) {
		this.desk.person()
			.api()
			.with("Content-Type", type)
			.send("POST", this.desk.importPath() + "?dateOrder=day-first", card("Zoë 100% + a&b=c"))
			.expect(200);
		assertThat(this.desk.names()).containsExactly("Zoë 100% + a&b=c");
	}

	@Test
	void reportsADoubtUnlessTheQueryAnswersIt() {
		String file = "Name,Birthday\nZoë,03/04/1990\n";
		assertThat(this.desk.report(file).at("/problems/0/line").asInt()).isEqualTo(2);
		Desk other = Desk.of(this.app);
		assertThat(other.send(file.getBytes(Charset.forName("IBM850")), "?charset=IBM850&dateOrder=month-first")
			.json()
			.get("problems")).isEmpty();
		assertThat(other.export("vcf")).contains("FN:Zoë", "BDAY:1990-03-04");
	}

	@ParameterizedTest
	@ValueSource(strings = { "charset=runes", "dateOrder=sideways", "header=perhaps", "column.0=shoe" })
	void namesAWrongParameter(String query) {
		assertThat(this.desk.send(card("Ada").getBytes(StandardCharsets.UTF_8), "?" + query).expect(400).body())
			.contains(query.substring(0, query.indexOf('=')));
	}

	@Test
	void anOversizedCardIsReportedAndTheRestImported() {
		JsonNode report = this.desk.report(card("Ada") + card("Huge", "NOTE:" + "x".repeat(ContactFile.MAX_CARD_BYTES))
		// Fits in the file, but no longer once its lines are folded.
				+ card("Nearly", "X-DATA:" + "x".repeat(ContactFile.MAX_CARD_BYTES - 1_000)) + card("Cy"));
		assertThat(report.get("skipped").asInt()).isEqualTo(2);
		assertThat(report.get("problems").findValuesAsString("line")).containsExactly("5", "10");
		assertThat(report.get("problems").findValuesAsString("message")).allMatch((text) -> text.contains("10 MB"));
		assertThat(this.desk.names()).containsExactly("Ada", "Cy");
	}

	@Test
	void saysWhenTheListOfProblemsIsCut() {
		String rows = IntStream.range(0, Tally.MAX_PROBLEMS + 7)
			.mapToObj((number) -> "Person " + number + ",some day\n")
			.collect(Collectors.joining());
		JsonNode problems = this.desk.report("Name,Birthday\n" + rows).get("problems");
		assertThat(problems).hasSize(Tally.MAX_PROBLEMS + 1);
		assertThat(problems.get(Tally.MAX_PROBLEMS).get("message").asString()).contains("7 more problems");
	}

	@Test
	void refusesBeforeTheBodyIsSent() throws IOException {
		assertThat(firstLineWithoutBody(this.desk, ContactFile.MAX_FILE_BYTES + 1)).contains("413");
		assertThat(firstLineWithoutBody(this.desk.guest(Grant.VIEWER), 1_000)).contains("403");
	}

	@Test
	void anUploadThatBreaksOffImportsNothing() throws IOException {
		try (Socket socket = announce(this.desk, 100_000, "")) {
			socket.getOutputStream().write(Desk.cards(600).getBytes(StandardCharsets.UTF_8));
			socket.shutdownOutput();
			assertThat(firstLine(socket)).contains("400");
		}
		assertThat(this.desk.names()).isEmpty();
	}

	@Test
	void aReadOnlyAppPasswordCannotImport() {
		this.desk.person().withAppPassword(true).send("POST", this.desk.importPath(), card("Ada")).expect(403);
		assertThat(this.desk.names()).isEmpty();
	}

	private String firstLineWithoutBody(Desk sender, long length) throws IOException {
		try (Socket socket = announce(sender, length, "Expect: 100-continue\r\n")) {
			return firstLine(socket);
		}
	}

	private Socket announce(Desk sender, long length, String more) throws IOException {
		Socket socket = new Socket(InetAddress.getLoopbackAddress(), URI.create(this.app.address()).getPort());
		socket.getOutputStream()
			.write(("POST " + sender.importPath() + " HTTP/1.1\r\nHost: localhost\r\nAuthorization: "
					+ sender.person().api().headers().get("Authorization") + "\r\nContent-Length: " + length + "\r\n"
					+ more + "\r\n")
				.getBytes(StandardCharsets.UTF_8));
		return socket;
	}

	private static String firstLine(Socket socket) throws IOException {
		return new BufferedReader(new InputStreamReader(socket.getInputStream(), StandardCharsets.UTF_8)).readLine();
	}

}
