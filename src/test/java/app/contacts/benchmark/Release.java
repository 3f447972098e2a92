package app.contacts.benchmark;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import com.zaxxer.hikari.HikariDataSource;
import org.springframework.core.env.StandardEnvironment;

import app.contacts.database.Databases;
import app.contacts.settings.Settings;
import app.contacts.testing.Database;
import app.contacts.testing.WarProcess;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * The last release, built from this repository's history, to measure beside today's WAR.
 */
final class Release {

	static final String COMMIT = "92958b7";

	static final String TABLE = "Against " + COMMIT;

	private static final Path SOURCES = Path.of("target", "release-" + COMMIT).toAbsolutePath();

	private Release() {
	}

	static Path war() throws IOException, InterruptedException {
		Path war = SOURCES.resolve("target/contacts.war");
		if (!Files.exists(war)) {
			Files.createDirectories(SOURCES);
			run(List.of("git", "archive", "--output", SOURCES + ".tar", COMMIT));
			run(List.of("tar", "-xf", SOURCES + ".tar", "-C", SOURCES.toString()));
			run(List.of("mvn", "--batch-mode", "--quiet", "--file", SOURCES.toString(), "-P!error-prone", "compile",
					"war:war"));
		}
		return war;
	}

	/** The same seed, written by the release's own classes into its own schema. */
	static Store seeded(Database kind, Company company) throws IOException, InterruptedException {
		Path inside = war().resolveSibling("contacts/WEB-INF");
		String today = Path.of("target", "classes").toAbsolutePath().toString();
		String classPath = Stream
			.concat(Stream.of(inside + "/classes", inside + "/lib/*"),
					Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator)))
			.filter((entry) -> !entry.equals(today))
			.collect(Collectors.joining(File.pathSeparator));
		Store store = Store.empty(kind);
		List<String> command = WarProcess.java(Path.of(System.getProperty("java.io.tmpdir")), store.settings());
		command.addAll(List.of("-Xmx4g", "-cp", classPath, Release.class.getName(), kind.name(),
				String.valueOf(company.size())));
		run(command);
		return store;
	}

	static void compare(Report report, String work, Database kind, Timing then, Timing now, double target) {
		report.figure(TABLE, work, Store.name(kind) + ", release", then);
		report.figure(TABLE, work, Store.name(kind), now);
		report.atLeast(work + ", " + Store.name(kind) + " against the release", then.over(now), target);
	}

	/** Runs on the release's classes. Arguments: the kind of database, and the size. */
	public static void main(String[] arguments) throws SQLException {
		try (HikariDataSource database = Databases.open(Settings.from(new StandardEnvironment()))) {
			Store.seed(Database.valueOf(arguments[0]), new Company(Integer.parseInt(arguments[1])), database);
		}
	}

	private static void run(List<String> command) throws IOException, InterruptedException {
		assertThat(new ProcessBuilder(command).inheritIO().start().waitFor()).as("the exit code of %s", command)
			.isZero();
	}

}
