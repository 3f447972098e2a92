package app.contacts.benchmark;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

import app.contacts.testing.Client;
import app.contacts.testing.Database;
import app.contacts.testing.WarProcess;

/** From launching the WAR to its first page, and what it then holds while idle. */
final class StartUp {

	private static final String TABLE = "Start-up, 10,000 contacts, 256 MB heap";

	private StartUp() {
	}

	static void measure(Database kind, Report report) throws Exception {
		report.progress(Store.name(kind) + ": start-up");
		Company company = new Company(10_000);
		try (Store store = Release.seeded(kind, company)) {
			measure(Release.war(), store, Store.name(kind) + ", release", report);
		}
		try (Store store = Store.seeded(kind, company)) {
			measure(WarProcess.WAR, store, Store.name(kind), report);
		}
	}

	private static void measure(Path archive, Store store, String column, Report report) throws Exception {
		long start = System.nanoTime();
		try (WarProcess war = WarProcess.onJetty(archive, store.settings(), "-Xmx256m")) {
			Client.of(war.address()).get("/login").expect(200);
			report.figure(TABLE, "To the first page", column, Report.number((System.nanoTime() - start) / 1e6));
			Thread.sleep(5_000);
			Process ps = new ProcessBuilder("ps", "-o", "rss=", "-p", String.valueOf(war.pid())).start();
			long kilobytes = Long
				.parseLong(new String(ps.getInputStream().readAllBytes(), StandardCharsets.US_ASCII).strip());
			report.figure(TABLE, "Resident memory when idle, in MB", column, kilobytes >> 10);
		}
	}

}
