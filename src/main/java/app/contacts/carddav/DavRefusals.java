package app.contacts.carddav;

import java.io.IOException;
import java.util.Optional;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.security.web.access.AccessDeniedHandler;
import org.springframework.stereotype.Component;

import app.contacts.carddav.client.Dialect;
import app.contacts.carddav.method.Exchange;
import app.contacts.carddav.view.CardLoader;
import app.contacts.carddav.view.DavPath;
import app.contacts.carddav.xml.DavError;
import app.contacts.carddav.xml.Xml;
import app.contacts.web.ErrorPages;

/**
 * Answers a refusal, by a URL rule or a service, with {@code need-privileges}. DAVx5
 * gives up its whole sync on any other 403.
 */
@Component
class DavRefusals implements AccessDeniedHandler {

	private final CardLoader cards;

	private final ErrorPages errors;

	DavRefusals(CardLoader cards, ErrorPages errors) {
		this.cards = cards;
		this.errors = errors;
	}

	@Override
	public void handle(HttpServletRequest request, HttpServletResponse response, AccessDeniedException refusal)
			throws IOException {
		this.errors.recordRefusal(request);
		Optional<DavPath> card = Exchange.of(request, response)
			.map(Exchange::path)
			.filter((path) -> path.kind() == DavPath.Kind.CARD);
		boolean exists = card.map(this.cards::undoOnDevices).orElse(false);
		if (request.getMethod().equals("PUT") && Dialect.of(request).refuseGently(response)) {
			return;
		}
		String privilege = switch (request.getMethod()) {
			case "PUT" -> exists ? "write-content" : "bind";
			case "DELETE" -> "unbind";
			case "PROPPATCH" -> "write-properties";
			case "ACL" -> "write-acl";
			default -> "write";
		};
		// Adding and removing are privileges on the collection.
		String href = card.map((path) -> privilege.endsWith("bind") ? path.folder() : path)
			.map(DavPath::href)
			.orElse(request.getRequestURI());
		DavError
			.forbidden("<d:need-privileges><d:resource>" + Xml.href(href) + "<d:privilege><d:" + privilege
					+ "/></d:privilege></d:resource></d:need-privileges>")
			.send(response);
	}

}
