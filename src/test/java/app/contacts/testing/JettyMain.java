package app.contacts.testing;

import java.net.InetAddress;
import java.net.InetSocketAddress;

import org.eclipse.jetty.ee11.webapp.WebAppContext;
import org.eclipse.jetty.server.Server;

/** Serves a WAR on loopback, and prints the port. Arguments: WAR, context path, port. */
public final class JettyMain {

	private JettyMain() {
	}

	public static void main(String[] arguments) throws Exception {
		Server server = new Server(
				new InetSocketAddress(InetAddress.getLoopbackAddress(), Integer.parseInt(arguments[2])));
		WebAppContext webApp = new WebAppContext(arguments[0], arguments[1].isEmpty() ? "/" : arguments[1]);
		webApp.setThrowUnavailableOnStartupException(true);
		server.setHandler(webApp);
		server.setStopAtShutdown(true);
		try {
			server.start();
		}
		catch (Exception failure) {
			failure.printStackTrace();
			System.exit(1);
		}
		System.out.println("Listening on " + server.getURI().getPort());
	}

}
