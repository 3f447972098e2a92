package app.contacts.maintenance;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;

import org.jspecify.annotations.Nullable;
import org.springframework.core.env.StandardEnvironment;

import app.contacts.settings.HttpSettings;
import app.contacts.settings.Settings;
import app.contacts.support.StartupFailure;
import app.contacts.support.Texts;

/** The command line. It reads the same settings as the server. */
public final class Commands {

	private static final String USAGE = """
			Usage: java [-Dcontacts.data-dir=DIRECTORY] -jar contacts.war COMMAND

			  serve                Serves Contacts at http://127.0.0.1:8080/, or at contacts.http.host and .port.
			  version              Prints the version, the commit and the schema's version.
			  backup FILE          Writes the embedded database to a new file. The server may be running.
			  restore FILE         Replaces the embedded database with a back-up, and keeps the old one.
			  move-to-postgresql   Copies the embedded database into the empty one of contacts.db.url.

			This file can also be deployed to Tomcat 11 or Jetty 12.1.""";

	private Commands() {
	}

	/** For the commands that need no unpacked WAR. */
	public static int run(List<String> arguments) {
		return run(arguments, null);
	}

	/**
	 * The exit status: 0 done, 1 failed, 2 not understood.
	 * @param webRoot the unpacked WAR, without its classes
	 */
	public static int run(List<String> arguments, @Nullable Path webRoot) {
		String command = arguments.isEmpty() ? "" : arguments.get(0);
		boolean understood = switch (command) {
			case "backup", "restore" -> arguments.size() == 2;
			case "serve" -> arguments.size() == 1 && webRoot != null;
			case "version", "move-to-postgresql" -> arguments.size() == 1;
			default -> false;
		};
		if (!understood) {
			System.err.println(USAGE);
			return 2;
		}
		if (command.equals("version")) {
			System.out.println(Build.current());
			return 0;
		}
		try {
			Settings settings = Settings.from(new StandardEnvironment());
			System.out.println(switch (command) {
				case "serve" ->
					Serve.run(HttpSettings.from(new StandardEnvironment()), Objects.requireNonNull(webRoot));
				case "backup" -> Backup.run(embedded(settings), Path.of(arguments.get(1)).toAbsolutePath());
				case "restore" -> Restore.run(embedded(settings), Path.of(arguments.get(1)).toAbsolutePath());
				default -> Move.run(settings);
			});
			return 0;
		}
		catch (StartupFailure refusal) {
			System.err.println(refusal.getMessage());
		}
		catch (IOException | SQLException | InterruptedException | RuntimeException failure) {
			System.err.println("The command " + command + " failed: " + Texts.line(failure.toString(), 500));
		}
		return 1;
	}

	private static DataDirectory embedded(Settings settings) {
		if (!settings.databaseUrl().isEmpty()) {
			throw new StartupFailure("This command is for the embedded database, and the setting contacts.db.url names"
					+ " another. For PostgreSQL, use pg_dump and pg_restore.");
		}
		return new DataDirectory(settings.dataDir());
	}

}
