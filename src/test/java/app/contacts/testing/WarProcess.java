package app.contacts.testing;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

import org.springframework.util.FileSystemUtils;

/**
 * A copy of the packaged WAR outside the checkout, in a JVM of its own, which sees the
 * container's classes and no others.
 */
public final class WarProcess implements AutoCloseable {

	public static final Path WAR = Path.of(System.getProperty("contacts.test.war", "target/contacts.war"))
		.toAbsolutePath();

	public static final List<String> QUICK = List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");

	private static final Pattern LISTENING = Pattern.compile("Listening on (\\d+)\\R");

	private final Path directory = Files.createTempDirectory("contacts-server");

	private final String contextPath;

	private final Process process;

	/** Starts without waiting; {@link #address()} waits. */
	public WarProcess(Class<?> container, String jars, String contextPath, Map<String, String> settings,
			String... jvmOptions) throws IOException {
		this(WAR, container, jars, contextPath, settings, jvmOptions);
	}

	private WarProcess(Path war, Class<?> container, String jars, String contextPath, Map<String, String> settings,
			String... jvmOptions) throws IOException {
		List<String> command = java(this.directory, settings);
		// Otherwise the tests' own configuration would win.
		command.add("-Dlogback.configurationFile=logback.xml");
		command.addAll(List.of(jvmOptions));
		command.addAll(List.of("-cp", classPath(jars), container.getName(),
				Files.copy(war, this.directory.resolve("contacts.war")).toString(), contextPath, "0"));
		this.contextPath = contextPath;
		this.process = new ProcessBuilder(command).directory(this.directory.toFile())
			.redirectErrorStream(true)
			.redirectOutput(this.directory.resolve("log").toFile())
			.start();
	}

	public static WarProcess onJetty(String contextPath, Map<String, String> settings, String... jvmOptions)
			throws IOException {
		return new WarProcess(Container.JETTY.main, Container.JETTY.jars, contextPath, settings, jvmOptions);
	}

	public static WarProcess onJetty(Path war, Map<String, String> settings, String... jvmOptions) throws IOException {
		return new WarProcess(war, Container.JETTY.main, Container.JETTY.jars, "", settings, jvmOptions);
	}

	/** For tests that do not measure: starts sooner without the optimising compiler. */
	public static WarProcess quick(Container container, String contextPath, Map<String, String> settings)
			throws IOException {
		return new WarProcess(container.main, container.jars, contextPath, settings, QUICK.toArray(String[]::new));
	}

	/** The start of a command line that gives a new JVM these settings. */
	public static List<String> java(Path temporaryFiles, Map<String, String> settings) {
		List<String> command = new ArrayList<>(
				List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(),
						"-Djava.io.tmpdir=" + temporaryFiles));
		settings.forEach((name, value) -> command.add("-D" + name + "=" + value));
		return command;
	}

	/** With the context path, once the server listens. */
	public String address() throws IOException, InterruptedException {
		Instant deadline = Instant.now().plus(Duration.ofMinutes(5));
		while (Instant.now().isBefore(deadline)) {
			Matcher port = LISTENING.matcher(log());
			if (port.find()) {
				return "http://127.0.0.1:" + port.group(1) + this.contextPath;
			}
			if (this.process.waitFor(100, TimeUnit.MILLISECONDS)) {
				break;
			}
		}
		throw new IllegalStateException("The server did not start:\n" + log());
	}

	/** Its working directory, which goes when it is closed. */
	public Path directory() {
		return this.directory;
	}

	public String log() throws IOException {
		return new String(Files.readAllBytes(this.directory.resolve("log")), StandardCharsets.UTF_8);
	}

	public long pid() {
		return this.process.pid();
	}

	/** Ends it as a crash would, with no shutdown hook. */
	public void kill() {
		this.process.destroyForcibly().onExit().join();
	}

	@Override
	public void close() throws IOException, InterruptedException {
		this.process.destroy();
		if (!this.process.waitFor(1, TimeUnit.MINUTES)) {
			kill();
		}
		FileSystemUtils.deleteRecursively(this.directory);
	}

	private static String classPath(String jars) {
		return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
			.filter((entry) -> Path.of(entry).getFileName().toString().matches("test-classes|" + jars))
			.collect(Collectors.joining(File.pathSeparator));
	}

	public enum Container {

		JETTY(JettyMain.class, "jetty-.*|jakarta\\.servlet-api.*|slf4j-api.*"), TOMCAT(TomcatMain.class, "tomcat-.*");

		private final Class<?> main;

		private final String jars;

		Container(Class<?> main, String jars) {
			this.main = main;
			this.jars = jars;
		}

	}

}
