package app.contacts.testing;

import java.nio.file.Files;
import java.nio.file.Path;

import org.apache.catalina.Context;
import org.apache.catalina.LifecycleException;
import org.apache.catalina.startup.Tomcat;

/** As {@link JettyMain}, on Tomcat. */
public final class TomcatMain {

	private TomcatMain() {
	}

	public static void main(String[] arguments) throws Exception {
		Path base = Files.createTempDirectory("tomcat");
		Files.createDirectory(base.resolve("webapps"));
		Tomcat tomcat = new Tomcat();
		tomcat.setBaseDir(base.toString());
		tomcat.setPort(Integer.parseInt(arguments[2]));
		tomcat.getConnector().setProperty("address", "127.0.0.1");
		// The defaults name the JSP servlet, which tomcat-embed-core lacks.
		tomcat.setAddDefaultWebXmlToWebapp(false);
		Context webApp = tomcat.addWebapp(arguments[1], arguments[0]);
		tomcat.start();
		if (!webApp.getState().isAvailable()) {
			System.exit(1);
		}
		Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(tomcat)));
		System.out.println("Listening on " + tomcat.getConnector().getLocalPort());
		tomcat.getServer().await();
	}

	private static void stop(Tomcat tomcat) {
		try {
			tomcat.stop();
		}
		catch (LifecycleException ex) {
			throw new IllegalStateException(ex);
		}
	}

}
