package app.contacts.carddav.method;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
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
		return RequestedProperties.in(body, Dialect.of(this.request));
	}

	/** "0", "1" or "infinity". Clients that leave the header out mean 1. */
	String depth() {
		String depth = Objects.requireNonNullElse(this.request.getHeader("Depth"), "1").toLowerCase(Locale.ROOT);
		if (!List.of("0", "1", "infinity").contains(depth)) {
			throw Problem.invalid("Depth is 0, 1 or infinity.");
		}
		return depth;
	}

	String userAgent() {
		return Objects.requireNonNullElse(this.request.getHeader(HttpHeaders.USER_AGENT), "");
	}

}
