package app.contacts.thunderbird;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

import org.springframework.core.io.ClassPathResource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

import app.contacts.testing.Eventually;
import app.contacts.testing.Scratch;

import static org.assertj.core.api.Assertions.assertThat;

/** A headless Thunderbird with an empty profile, driven over Marionette. */
final class Thunderbird implements AutoCloseable {

	private static final JsonMapper JSON = new JsonMapper();

	/** Only ends a test that hangs. */
	private static final int PATIENCE_MILLIS = 120_000;

	private final Path profile = Scratch.directory("thunderbird");

	private final String actions = resource("actions.js");

	private final Socket socket = new Socket();

	private final Process process;

	private int sent;

	/** Starts without waiting; {@link #attach()} waits. */
	Thunderbird() throws IOException {
		try (ServerSocket soonClosed = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
			Files.writeString(this.profile.resolve("user.js"),
					resource("user.js").replace("CLOSED_PORT", String.valueOf(soonClosed.getLocalPort())));
		}
		ProcessBuilder builder = new ProcessBuilder("thunderbird", "--headless", "--marionette", "--no-remote",
				"--profile", this.profile.toString());
		builder.environment()
			.putAll(Map.of("HOME", this.profile.toString(), "MOZ_REMOTE_ALLOW_SYSTEM_ACCESS", "1",
					"MOZ_CRASHREPORTER_DISABLE", "1"));
		this.process = builder.redirectErrorStream(true).redirectOutput(this.profile.resolve("log").toFile()).start();
	}

	void attach() throws Exception {
		Path port = this.profile.resolve("MarionetteActivePort");
		Eventually.holds("Thunderbird listens",
				() -> !this.process.isAlive() || (Files.exists(port) && Files.size(port) > 0));
		assertThat(this.process.isAlive()).as(Files.readString(this.profile.resolve("log"))).isTrue();
		this.socket.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(),
				Integer.parseInt(Files.readString(port).strip())));
		this.socket.setSoTimeout(2 * PATIENCE_MILLIS);
		receive();
		command("WebDriver:NewSession", Map.of());
		command("Marionette:SetContext", Map.of("value", "chrome"));
		command("WebDriver:SetTimeouts", Map.of("script", PATIENCE_MILLIS));
	}

	/** Runs one of {@code actions.js}, and gives its result. */
	JsonNode run(String action, Object... arguments) {
		return command("WebDriver:ExecuteScript",
				Map.of("script", this.actions, "args", List.of(action, List.of(arguments))))
			.path("value");
	}

	List<String> texts(String action, Object... arguments) {
		return run(action, arguments).valueStream().map(JsonNode::asString).toList();
	}

	private JsonNode command(String name, Map<String, Object> parameters) {
		try {
			byte[] message = JSON.writeValueAsBytes(List.of(0, ++this.sent, name, parameters));
			this.socket.getOutputStream().write((message.length + ":").getBytes(StandardCharsets.US_ASCII));
			this.socket.getOutputStream().write(message);
			JsonNode answer = receive();
			assertThat(answer.get(2).isNull()).as(() -> "Thunderbird says " + answer.get(2)).isTrue();
			return answer.get(3);
		}
		catch (IOException ex) {
			throw new UncheckedIOException(ex);
		}
	}

	/** A message is its length, a colon, and JSON. */
	private JsonNode receive() throws IOException {
		DataInputStream in = new DataInputStream(this.socket.getInputStream());
		int length = 0;
		for (int digit = in.readByte(); digit != ':'; digit = in.readByte()) {
			length = 10 * length + digit - '0';
		}
		return JSON.readTree(in.readNBytes(length));
	}

	private static String resource(String name) throws IOException {
		return new ClassPathResource("thunderbird/" + name).getContentAsString(StandardCharsets.UTF_8);
	}

	@Override
	public void close() throws IOException {
		this.socket.close();
		this.process.descendants().forEach(ProcessHandle::destroyForcibly);
		this.process.destroyForcibly().onExit().join();
	}

}
