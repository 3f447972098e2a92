package app.contacts.maintenance;

import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The main class of the WAR. Java cannot load classes from nested archives, so this
 * unpacks them and hands over to {@code Commands}. It is packaged alone, and can use only
 * the JDK.
 */
public final class Launcher {

	private static final String WEB_ROOT = "web";

	private Launcher() {
	}

	public static void main(String[] arguments) throws IOException, URISyntaxException, ReflectiveOperationException {
		Path war = Path.of(Launcher.class.getProtectionDomain().getCodeSource().getLocation().toURI());
		Path unpacked = Files.createTempDirectory("contacts");
		unpacked.toFile().deleteOnExit();
		int status;
		try (URLClassLoader loader = new URLClassLoader(unpack(war, unpacked), ClassLoader.getPlatformClassLoader())) {
			Thread.currentThread().setContextClassLoader(loader);
			status = (Integer) loader.loadClass("app.contacts.maintenance.Commands")
				.getMethod("run", List.class, Path.class)
				.invoke(null, List.of(arguments), unpacked.resolve(WEB_ROOT));
		}
		System.exit(status);
	}

	/** Code goes beside the web root, where Jetty does not find it a second time. */
	private static URL[] unpack(Path war, Path directory) throws IOException {
		List<URL> classPath = new ArrayList<>();
		try (FileSystem archive = FileSystems.newFileSystem(war);
				Stream<Path> files = Files.walk(archive.getPath("/"))) {
			for (Path file : files.toList()) {
				String name = file.toString();
				Path copy = Files.copy(file, directory.resolve(name.matches("/WEB-INF/(classes|lib|server)(/.*)?")
						? name.substring("/WEB-INF/".length()) : WEB_ROOT + name));
				copy.toFile().deleteOnExit();
				if (name.matches("/WEB-INF/(classes|(lib|server)/.*\\.jar)")) {
					classPath.add(copy.toUri().toURL());
				}
			}
		}
		return classPath.toArray(URL[]::new);
	}

}
