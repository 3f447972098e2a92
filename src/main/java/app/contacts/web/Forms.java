package app.contacts.web;

import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Pattern;

import jakarta.servlet.http.HttpServletRequest;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.util.CollectionUtils;
import org.springframework.web.servlet.FlashMap;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.View;
import org.springframework.web.servlet.support.RequestContextUtils;
import org.springframework.web.servlet.view.RedirectView;
import org.springframework.web.util.UriUtils;

import app.contacts.card.InvalidCardException;
import app.contacts.support.Problem;

/** Post, redirect, get: with the error beside its field, and the typed values kept. */
public final class Forms {

	private static final Pattern LOCAL_PATH = Pattern.compile("/[a-z][\\w/]*(\\?[\\w=&%.+*~-]*)?");

	private Forms() {
	}

	/** Runs the change. If the input is at fault, goes back to the page of the form. */
	public static View submit(HttpServletRequest request, String formPath, Supplier<Next> change) {
		FlashMap flash = Objects.requireNonNull(RequestContextUtils.getOutputFlashMap(request));
		try {
			Next next = change.get();
			if (next.notice() != null) {
				flash.put("notice", next.notice());
			}
			return redirect(next.path());
		}
		catch (Problem | InvalidCardException failure) {
			return backTo(formPath, failure, request);
		}
	}

	/**
	 * The same for a change that yields a secret. Its page is the answer, with no
	 * redirect, so that the secret never enters the session.
	 */
	public static ModelAndView submitAndShow(HttpServletRequest request, String formPath,
			Supplier<ModelAndView> change) {
		try {
			return change.get();
		}
		catch (Problem failure) {
			return new ModelAndView(backTo(formPath, failure, request));
		}
	}

	private static View backTo(String formPath, RuntimeException failure, HttpServletRequest request) {
		FlashMap flash = Objects.requireNonNull(RequestContextUtils.getOutputFlashMap(request));
		Problem problem = Failures.explain(failure);
		if (problem.status() == HttpStatus.NOT_FOUND || problem.status() == HttpStatus.FORBIDDEN) {
			throw problem;
		}
		flash.put("problem", new FormError(problem.field(), String.valueOf(problem.getMessage())));
		flash.put("typed", typed(request));
		return redirect(formPath);
	}

	/**
	 * Not "redirect:", which would expand braces in the path and cache a view for each.
	 */
	public static View redirect(String path) {
		RedirectView view = new RedirectView(path, true, true, false);
		view.setExpandUriTemplateVariables(false);
		return view;
	}

	/** The path that a form asks to return to, if it is one of ours. */
	public static String returnPath(HttpServletRequest request, String fallback) {
		String path = Requests.text(request, "back");
		return LOCAL_PATH.matcher(path).matches() ? path : fallback;
	}

	/** The path with one query parameter. */
	public static String withQuery(String path, String name, Object value) {
		return path + (path.contains("?") ? "&" : "?") + name + "="
				+ UriUtils.encode(value.toString(), StandardCharsets.UTF_8);
	}

	private static Typed typed(HttpServletRequest request) {
		Map<String, List<String>> values = new HashMap<>();
		request.getParameterMap().forEach((name, typed) -> {
			if (!name.startsWith("_") && !name.toLowerCase(Locale.ROOT).contains("password")) {
				values.put(name, List.of(typed));
			}
		});
		return new Typed(values);
	}

	/**
	 * A message for the field of this name, or for the whole page if the name is empty.
	 */
	public record FormError(String field, String message) implements Serializable {
	}

	/** What was in a form that failed, without its passwords. */
	public record Typed(Map<String, List<String>> values) implements Serializable {

		public @Nullable String get(String name) {
			return CollectionUtils.firstElement(this.values.get(name));
		}

		public boolean has(String name, String value) {
			return this.values.getOrDefault(name, List.of()).contains(value);
		}

	}

}
