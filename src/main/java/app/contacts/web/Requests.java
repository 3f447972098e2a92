package app.contacts.web;

import java.util.List;
import java.util.Objects;

import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;

/** Questions about a request that several filters ask. */
public final class Requests {

	private Requests() {
	}

	/** The path inside the application, still encoded. */
	public static String path(HttpServletRequest request) {
		Object failed = request.getAttribute(RequestDispatcher.ERROR_REQUEST_URI);
		String uri = (failed != null) ? failed.toString() : request.getRequestURI();
		return uri.startsWith(request.getContextPath()) ? uri.substring(request.getContextPath().length()) : uri;
	}

	/** A parameter as typed, or empty. */
	public static String text(HttpServletRequest request, String name) {
		return Objects.requireNonNullElse(request.getParameter(name), "");
	}

	/**
	 * The suggestion that was picked under a field for a person, or else the field's
	 * text.
	 */
	public static String pickedOrTyped(HttpServletRequest request, String name) {
		return Objects.requireNonNullElseGet(request.getParameter("picked"), () -> text(request, name));
	}

	/**
	 * All values of a parameter. Spring's binding would split a single one at its commas.
	 */
	public static List<String> texts(HttpServletRequest request, String name) {
		String[] values = request.getParameterValues(name);
		return (values != null) ? List.of(values) : List.of();
	}

}
