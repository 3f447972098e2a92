package app.contacts.carddav.method;

import java.io.IOException;
import java.util.Objects;
import java.util.Optional;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.http.HttpHeaders;

import app.contacts.account.Account;
import app.contacts.carddav.client.Dialect;
import app.contacts.carddav.property.RequestedProperties;
import app.contacts.carddav.view.DavPath;
import app.contacts.carddav.xml.XmlBody;
import app.contacts.carddav.xml.XmlElement;
import app.contacts.support.Problem;

/** A request to an address of the caller's, and its response. */
public record Exchange(HttpServletRequest request, HttpServletResponse response, DavPath path) {

	static final int INFINITY = Integer.MAX_VALUE;

	public static Optional<Exchange> of(HttpServletRequest request, HttpServletResponse response) {
		return DavPath.parse(request.getContextPath(), Account.current().username(), request.getRequestURI())
			.map((path) -> new Exchange(request, response, path));
	}

	Optional<XmlElement> optionalBody() throws IOException {
		return XmlBody.read(this.request.getInputStream());
	}

	XmlElement body() throws IOException {
		return optionalBody().orElseThrow(() -> Problem.invalid("This request needs an XML body."));
	}

	RequestedProperties requested(XmlElement body) {
		return RequestedProperties.in(body, dialect());
	}

	/**
	 * Clients that leave the header out mean 1, except in the reports of RFC 3253 and
	 * 3744.
	 */
	int depth(int unlessGiven) {
		String depth = this.request.getHeader("Depth");
		if (depth != null && !depth.matches("(?i)0|1|infinity")) {
			throw Problem.invalid("Depth is 0, 1 or infinity.");
		}
		if (depth == null) {
			return unlessGiven;
		}
		return (depth.length() == 1) ? Integer.parseInt(depth) : INFINITY;
	}

	Dialect dialect() {
		return Dialect.of(this.request);
	}

	public String userAgent() {
		return Objects.requireNonNullElse(this.request.getHeader(HttpHeaders.USER_AGENT), "");
	}

}
