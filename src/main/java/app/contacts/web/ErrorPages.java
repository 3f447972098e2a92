package app.contacts.web;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.Ordered;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.web.ErrorResponse;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.ViewResolver;
import org.springframework.web.util.HtmlUtils;
import tools.jackson.databind.json.JsonMapper;

import app.contacts.access.Hidden;
import app.contacts.audit.Action;
import app.contacts.audit.Actor;
import app.contacts.audit.AuditLog;
import app.contacts.audit.Event;
import app.contacts.support.Problem;

/**
 * Answers every failure, from a controller or a filter: a page for browsers, problem JSON
 * for the API, a line of text for CardDAV. Refusals go to the audit log.
 */
public final class ErrorPages implements HandlerExceptionResolver, Ordered {

	private static final Logger log = LoggerFactory.getLogger(ErrorPages.class);

	private static final JsonMapper JSON = new JsonMapper();

	private static final Map<Integer, String> TITLES = Map.of(403, "You may not do that", 404, "Not found", 409,
			"That cannot be done now", 412, "Someone else was faster", 413, "Too large", 429, "Please wait", 500,
			"Something went wrong", 503, "Back in a moment");

	private static final String TOO_LARGE_A_CARD = """
			<error xmlns="DAV:"><max-resource-size xmlns="urn:ietf:params:xml:ns:carddav"/>\
			<responsedescription>%s</responsedescription></error>
			""";

	private final ViewResolver views;

	private final Banners banners;

	private final AuditLog audit;

	public ErrorPages(ViewResolver views, Banners banners, AuditLog audit) {
		this.views = views;
		this.banners = banners;
		this.audit = audit;
	}

	@Override
	public int getOrder() {
		return HIGHEST_PRECEDENCE;
	}

	@Override
	public @Nullable ModelAndView resolveException(HttpServletRequest request, HttpServletResponse response,
			@Nullable Object handler, Exception failure) {
		send(request, response, failure);
		return new ModelAndView();
	}

	public void send(HttpServletRequest request, HttpServletResponse response, Exception failure) {
		if (response.isCommitted()) {
			// Only a broken connection tells the client that a download is incomplete.
			throw (failure instanceof RuntimeException unchecked) ? unchecked : new IllegalStateException(failure);
		}
		Problem problem = (failure instanceof AccessDeniedException)
				? new Problem(HttpStatus.FORBIDDEN, "You do not have the permission that this needs.")
				: Failures.explain(failure);
		if (problem.status() == HttpStatus.FORBIDDEN || problem instanceof Hidden) {
			recordRefusal(request);
		}
		if (failure instanceof ErrorResponse standard) {
			standard.getHeaders().forEach((name, values) -> response.setHeader(name, String.join(", ", values)));
		}
		try {
			write(request, response, problem);
		}
		catch (Exception unsent) {
			log.warn("Could not send an error page: {}", unsent.toString());
		}
	}

	/** In a transaction of its own, since the refused one has been rolled back. */
	public void recordRefusal(HttpServletRequest request) {
		Actor actor = Actor.current();
		if (!actor.username().isEmpty()) {
			// A file name or any other free text in the path could be contact data.
			String path = Requests.path(request).replaceFirst("(?s)^(/dav/[^/]*/[^/]*/[^/]*/).+", "$1…");
			this.audit.record(actor, Event.of(Action.REFUSED).saying(request.getMethod() + " " + path));
		}
	}

	private void write(HttpServletRequest request, HttpServletResponse response, Problem problem) throws Exception {
		int status = problem.status().value();
		String detail = String.valueOf(problem.getMessage());
		resetBody(response);
		response.setStatus(status);
		response.setHeader("X-Content-Type-Options", "nosniff");
		if (problem.status() == HttpStatus.SERVICE_UNAVAILABLE) {
			response.setHeader(HttpHeaders.RETRY_AFTER, "5");
		}
		String path = Requests.path(request);
		if (path.startsWith("/api/")) {
			response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
			response.getOutputStream()
				.write(JSON.writeValueAsBytes(
						new ProblemBody("about:blank", problem.status().getReasonPhrase(), status, detail)));
		}
		else if (path.startsWith("/dav/") && request.getMethod().equals("PUT") && status == 413) {
			// Here, since the size limit refuses a request before CardDAV sees it.
			response.setContentType("application/xml;charset=UTF-8");
			response.getOutputStream()
				.write(TOO_LARGE_A_CARD.formatted(HtmlUtils.htmlEscape(detail, "UTF-8"))
					.getBytes(StandardCharsets.UTF_8));
		}
		else if (path.startsWith("/dav") || path.startsWith("/calendars/") || path.startsWith("/.well-known/")) {
			response.setContentType("text/plain;charset=UTF-8");
			response.getOutputStream().write((detail + "\n").getBytes(StandardCharsets.UTF_8));
		}
		else {
			Map<String, Object> model = new HashMap<>(Map.of("status", status, "detail", detail, "title",
					TITLES.getOrDefault(status, "That did not work")));
			model.put("banners", (status < 500) ? this.banners.current() : this.banners.withoutDatabase());
			Objects.requireNonNull(this.views.resolveViewName("error", Locale.ENGLISH))
				.render(model, request, response);
		}
	}

	/** Only a full reset frees a writer or stream that the failed handler took. */
	private static void resetBody(HttpServletResponse response) {
		Map<String, List<String>> kept = new LinkedHashMap<>();
		response.getHeaderNames()
			.stream()
			.filter((name) -> !name.matches("(?i)content-(type|length|disposition|encoding)|etag"))
			.forEach((name) -> kept.put(name, List.copyOf(response.getHeaders(name))));
		response.reset();
		kept.forEach((name, values) -> {
			response.setHeader(name, values.get(0));
			values.stream().skip(1).forEach((value) -> response.addHeader(name, value));
		});
	}

	record ProblemBody(String type, String title, int status, String detail) {
	}

}
