package app.contacts.carddav;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.stereotype.Component;
import org.springframework.web.HttpRequestHandler;

import app.contacts.carddav.device.LastSyncService;
import app.contacts.carddav.method.Exchange;
import app.contacts.carddav.method.Preconditions;
import app.contacts.carddav.method.Verb;
import app.contacts.carddav.view.DavPath;
import app.contacts.carddav.xml.DavError;
import app.contacts.support.Problem;
import app.contacts.web.ErrorPages;

/**
 * Hands each request under {@code /dav} to its verb. It is a servlet of its own, because
 * Spring MVC's mappings know no WebDAV method.
 */
@Component
class DavHandler implements HttpRequestHandler {

	private static final List<String> METHODS = List.of("OPTIONS", "GET", "HEAD", "PUT", "DELETE", "PROPFIND",
			"PROPPATCH", "REPORT", "COPY", "MOVE", "ACL");

	/** These check their conditions themselves, under a lock. */
	private static final Set<String> WRITES = Set.of("PUT", "DELETE", "COPY", "MOVE");

	private final List<Verb> verbs;

	private final DavRefusals refusals;

	private final ErrorPages errors;

	private final Preconditions preconditions;

	private final LastSyncService lastSyncs;

	DavHandler(List<Verb> verbs, Preconditions preconditions, LastSyncService lastSyncs, DavRefusals refusals,
			ErrorPages errors) {
		this.verbs = verbs;
		this.preconditions = preconditions;
		this.lastSyncs = lastSyncs;
		this.refusals = refusals;
		this.errors = errors;
	}

	@Override
	public void handleRequest(HttpServletRequest request, HttpServletResponse response) throws IOException {
		response.setHeader("DAV", "1, 3, access-control, addressbook");
		try {
			dispatch(Exchange.of(request, response).orElseThrow(Problem::notFound));
		}
		catch (DavError error) {
			error.send(response);
		}
		catch (AccessDeniedException refusal) {
			this.refusals.handle(request, response, refusal);
		}
		catch (RuntimeException failure) {
			// Here and not in the outer filter, where the audit log would lack the
			// caller.
			this.errors.send(request, response, failure);
		}
	}

	private void dispatch(Exchange exchange) throws IOException {
		if (!exchange.path().isPossible()) {
			throw new Problem(
					exchange.request().getMethod().equals("PUT") ? HttpStatus.BAD_REQUEST : HttpStatus.NOT_FOUND,
					"The file name of a card has at most 255 characters, and no slash or control character.");
		}
		DavPath.Kind kind = exchange.path().kind();
		exchange.response()
			.setHeader(HttpHeaders.ALLOW,
					String.join(", ", METHODS.stream().filter((method) -> verb(method, kind).isPresent()).toList()));
		String method = exchange.request().getMethod();
		Verb verb = verb(method, kind).orElseThrow(() -> new Problem(HttpStatus.METHOD_NOT_ALLOWED,
				"This is an address for CardDAV clients, and it does not take that method."));
		if (!WRITES.contains(method)) {
			this.preconditions.require(exchange);
		}
		verb.answer(exchange);
		// With nothing new, some clients only ask the home for each book's ctag.
		if ((method.equals("REPORT") || method.equals("PROPFIND"))
				&& (kind == DavPath.Kind.COLLECTION || kind == DavPath.Kind.HOME)) {
			this.lastSyncs.note(exchange.userAgent());
		}
	}

	private Optional<Verb> verb(String method, DavPath.Kind kind) {
		return this.verbs.stream().filter((verb) -> verb.answers(method, kind)).findFirst();
	}

}
