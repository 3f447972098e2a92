package app.contacts.benchmark;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

import org.springframework.util.FileSystemUtils;

import app.contacts.testing.Client;
import app.contacts.testing.Scratch;

/**
 * The installed Radicale, on loopback, with its default storage and no password check.
 */
final class Radicale {

	static final People CARDS = new People(10_000, 1);

	static final String TABLE = "CardDAV, 10,000 cards";

	private Radicale() {
	}

	/** Empty if it is not installed. */
	static Map<String, Timing> measure(Report report) throws IOException, InterruptedException {
		Path directory = Scratch.directory("radicale");
		int port;
		try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
			port = free.getLocalPort();
		}
		Process server;
		try {
			server = new ProcessBuilder("radicale", "--config", "", "--server-hosts", "127.0.0.1:" + port,
					"--auth-type", "none", "--logging-level", "info", "--storage-filesystem-folder",
					directory.resolve("collections").toString())
				.redirectErrorStream(true)
				.redirectOutput(directory.resolve("log").toFile())
				.start();
		}
		catch (IOException missing) {
			report.progress("Radicale is not installed, so nothing is compared with it");
			return Map.of();
		}
		try {
			report.progress("Radicale");
			awaitStart(server, directory.resolve("log"));
			Map<String, Timing> timings = measure(Client.of("http://127.0.0.1:" + port).basic("ada", "any"));
			timings.forEach((work, timing) -> report.figure(TABLE, work, "Radicale", timing));
			return timings;
		}
		finally {
			server.destroyForcibly().waitFor();
			FileSystemUtils.deleteRecursively(directory);
		}
	}

	private static void awaitStart(Process server, Path log) throws IOException, InterruptedException {
		for (int waited = 0; !Files.readString(log).contains("server ready"); waited++) {
			if (server.waitFor(100, TimeUnit.MILLISECONDS) || waited > 600) {
				throw new IllegalStateException("Radicale did not start:\n" + Files.readString(log));
			}
		}
	}

	private static Map<String, Timing> measure(Client client) {
		Phone phone = new Phone(client, "/ada/people/", CARDS);
		Map<String, Timing> timings = new LinkedHashMap<>();
		Function<String, Timing> timing = (work) -> timings.computeIfAbsent(work, (name) -> new Timing());
		String file = CARDS.file();
		// One PUT of the whole book is its fastest way in.
		timing.apply(Phone.IMPORT)
			.time(() -> client.with("Content-Type", "text/vcard; charset=utf-8").send("PUT", phone.collection(), file))
			.expect(201);
		phone.syncAll(timing.apply(Phone.FIRST_SYNC));
		String token = phone.token();
		for (int round = 0; round < 5; round++) {
			phone.syncUnchanged(token, timing.apply(Phone.UNCHANGED_SYNC));
		}
		timings.put(Phone.NAME_QUERY, phone.queryName(3));
		timings.put(Phone.ETAGS, phone.listEtags(1));
		return timings;
	}

}
