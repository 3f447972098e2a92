package app.contacts.monitoring;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.web.AuthenticationEntryPoint;

import app.contacts.settings.MetricsSettings;

/** The bean {@code @metricsToken} of the rules, and the answer to those without it. */
public final class MetricsToken implements AuthenticationEntryPoint {

	private static final String SCHEME = "Bearer ";

	private final MetricsSettings settings;

	public MetricsToken(MetricsSettings settings) {
		this.settings = settings;
	}

	public boolean isIn(HttpServletRequest request) {
		String header = request.getHeader(HttpHeaders.AUTHORIZATION);
		return this.settings.isOn() && header != null && header.regionMatches(true, 0, SCHEME, 0, SCHEME.length())
				&& MessageDigest.isEqual(header.substring(SCHEME.length()).getBytes(StandardCharsets.UTF_8),
						this.settings.token().getBytes(StandardCharsets.UTF_8));
	}

	@Override
	public void commence(HttpServletRequest request, HttpServletResponse response, AuthenticationException failure)
			throws IOException {
		response.setContentType("text/plain;charset=UTF-8");
		if (this.settings.isOn()) {
			response.setStatus(HttpStatus.UNAUTHORIZED.value());
			response.setHeader(HttpHeaders.WWW_AUTHENTICATE, "Bearer realm=\"Contacts\"");
			response.getWriter().println("Send the value of contacts.metrics.token as a bearer token.");
		}
		else {
			response.setStatus(HttpStatus.NOT_FOUND.value());
			response.getWriter().println("Metrics are off until contacts.metrics.token is set.");
		}
	}

}
