package app.contacts.maintenance;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;

import org.eclipse.jetty.ee11.webapp.MetaInfConfiguration;
import org.eclipse.jetty.ee11.webapp.WebAppContext;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.handler.GracefulHandler;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.NestedExceptionUtils;

import app.contacts.settings.HttpSettings;
import app.contacts.support.StartupFailure;
import app.contacts.support.Texts;

/** The command {@code serve}: the application on the Jetty that the WAR carries. */
final class Serve {

	private static final Logger log = LoggerFactory.getLogger(Serve.class);

	/** For requests that are open at SIGTERM. */
	private static final Duration TIME_TO_FINISH = Duration.ofSeconds(30);

	/** Then a silent connection is closed, be it idle or in the middle of an upload. */
	private static final Duration SILENCE_WHILE_STOPPING = Duration.ofSeconds(5);

	private Serve() {
	}

	/** Returns when the server has stopped. */
	static String run(HttpSettings settings, Path webRoot) throws InterruptedException {
		Server server = new Server();
		// First, so that a second server on the port stops before it touches any data.
		ServerConnector connector = listen(server, settings);
		server.setHandler(new GracefulHandler(application(settings, webRoot)));
		server.setStopTimeout(TIME_TO_FINISH.toMillis());
		server.setStopAtShutdown(true);
		try {
			server.start();
		}
		catch (Exception failure) {
			// Jetty's hook would add a stack trace about stopping what never ran.
			server.setStopAtShutdown(false);
			throw (failure instanceof RuntimeException unchecked) ? unchecked : new IllegalStateException(failure);
		}
		log.info("Contacts is at http://{}:{}{}/",
				settings.host().contains(":") ? "[" + settings.host() + "]" : settings.host(), connector.getLocalPort(),
				settings.contextPath());
		server.join();
		return "Contacts has stopped.";
	}

	private static ServerConnector listen(Server server, HttpSettings settings) {
		HttpConfiguration http = new HttpConfiguration();
		http.setSendServerVersion(false);
		ServerConnector connector = new ServerConnector(server, new HttpConnectionFactory(http));
		connector.setHost(settings.host());
		connector.setPort(settings.port());
		connector.setShutdownIdleTimeout(SILENCE_WHILE_STOPPING.toMillis());
		try {
			connector.open();
		}
		catch (IOException failure) {
			Throwable cause = NestedExceptionUtils.getMostSpecificCause(failure);
			throw new StartupFailure(Texts.line("The settings contacts.http.host and contacts.http.port name "
					+ settings.host() + ":" + settings.port() + ", where Contacts cannot listen: "
					+ Objects.requireNonNullElse(cause.getMessage(), "there is no such host") + ".", 400));
		}
		server.addConnector(connector);
		return connector;
	}

	/** Its classes are those that {@link Launcher} has loaded, beside Jetty's. */
	private static WebAppContext application(HttpSettings settings, Path webRoot) {
		WebAppContext application = new WebAppContext(webRoot.toString(),
				settings.contextPath().isEmpty() ? "/" : settings.contextPath());
		application.setParentLoaderPriority(true);
		application.setThrowUnavailableOnStartupException(true);
		application.setAttribute(MetaInfConfiguration.CONTAINER_JAR_PATTERN, "^$");
		return application;
	}

}
