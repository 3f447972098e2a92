package app.contacts.settings;

import java.net.InetAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Optional;

import app.contacts.support.IpAddresses;

/** The addresses of other servers. */
public final class Endpoints {

	private Endpoints() {
	}

	/** Whether secrets may be sent there: over TLS, or without leaving this machine. */
	public static boolean isSafeForHttp(String address) {
		return parse(address)
			.filter((uri) -> "https".equals(uri.getScheme()) || ("http".equals(uri.getScheme()) && isLoopback(uri)))
			.isPresent();
	}

	/** Empty unless it has a host. */
	static Optional<URI> parse(String address) {
		try {
			return Optional.of(new URI(address)).filter((uri) -> uri.getHost() != null && uri.getUserInfo() == null);
		}
		catch (URISyntaxException malformed) {
			return Optional.empty();
		}
	}

	/** By its spelling alone: what a name resolves to can change. */
	static boolean isLoopback(URI uri) {
		return uri.getHost().equalsIgnoreCase("localhost")
				|| IpAddresses.parse(uri.getHost().replaceAll("[\\[\\]]", ""))
					.filter(InetAddress::isLoopbackAddress)
					.isPresent();
	}

}
