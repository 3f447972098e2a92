package app.contacts.web;

import java.io.IOException;
import java.net.URI;
import java.util.List;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;
import org.springframework.security.web.util.matcher.IpAddressMatcher;
import org.springframework.web.filter.OncePerRequestFilter;

import app.contacts.settings.Settings;
import app.contacts.support.IpAddresses;

/**
 * Works out who is really calling. Spring's {@code ForwardedHeaderFilter} believes any
 * client, and without it everyone behind a local proxy is on loopback.
 */
public final class ClientAddressFilter extends OncePerRequestFilter {

	/** Stands for a client that is behind a proxy which we cannot believe. */
	public static final String UNKNOWN = "0.0.0.0";

	private final Settings settings;

	private final List<IpAddressMatcher> proxies;

	public ClientAddressFilter(Settings settings) {
		this.settings = settings;
		this.proxies = settings.trustedProxies().stream().map(IpAddressMatcher::new).toList();
	}

	@Override
	protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
			throws ServletException, IOException {
		// Jetty puts brackets around an IPv6 address, and hasIpAddress cannot read those.
		String peer = ForwardingHeaders.address(request.getRemoteAddr()).orElse(UNKNOWN);
		ForwardingHeaders headers = new ForwardingHeaders(request);
		if (!headers.arePresent()) {
			chain.doFilter(new ClientRequest(request, peer, null), response);
		}
		else if (isProxy(peer)) {
			chain.doFilter(new ClientRequest(request, client(headers), headers.origin()), response);
		}
		else {
			boolean privileged = this.settings.isAdminAddress(peer)
					|| IpAddresses.parse(peer).orElseThrow().isLoopbackAddress();
			chain.doFilter(new ClientRequest(request, privileged ? UNKNOWN : peer, null), response);
		}
	}

	/** A proxy sets one kind of header and passes the other on, so the two must agree. */
	private String client(ForwardingHeaders headers) {
		List<String> clients = headers.chains().stream().map(this::lastUntrusted).distinct().toList();
		return (clients.size() == 1) ? clients.get(0) : UNKNOWN;
	}

	/** Hops to the left of the first one that is not ours were written by the client. */
	private String lastUntrusted(List<String> hops) {
		String client = UNKNOWN;
		for (int i = hops.size() - 1; i >= 0; i--) {
			client = ForwardingHeaders.address(hops.get(i)).orElse(UNKNOWN);
			if (client.equals(UNKNOWN) || !isProxy(client)) {
				break;
			}
		}
		return client;
	}

	private boolean isProxy(String address) {
		return this.proxies.stream().anyMatch((proxy) -> proxy.matches(address));
	}

	private static final class ClientRequest extends HttpServletRequestWrapper {

		private final String address;

		private final @Nullable URI origin;

		ClientRequest(HttpServletRequest request, String address, @Nullable URI origin) {
			super(request);
			this.address = address;
			this.origin = origin;
		}

		@Override
		public String getRemoteAddr() {
			return this.address;
		}

		@Override
		public String getScheme() {
			return (this.origin != null) ? this.origin.getScheme() : super.getScheme();
		}

		@Override
		public boolean isSecure() {
			return getScheme().equals("https");
		}

		@Override
		public String getServerName() {
			return (this.origin != null) ? this.origin.getHost() : super.getServerName();
		}

		@Override
		public int getServerPort() {
			if (this.origin == null) {
				return super.getServerPort();
			}
			int usual = isSecure() ? 443 : 80;
			return (this.origin.getPort() > 0) ? this.origin.getPort() : usual;
		}

		@Override
		public StringBuffer getRequestURL() {
			return (this.origin != null) ? new StringBuffer(this.origin + getRequestURI()) : super.getRequestURL();
		}

	}

}
