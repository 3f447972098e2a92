package app.contacts.web;

import java.util.Objects;
import java.util.stream.Collectors;

import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.exc.UnrecognizedPropertyException;

import app.contacts.support.Texts;

/** Says what is wrong with a JSON body, without naming our classes as Jackson does. */
final class JsonErrors {

	private JsonErrors() {
	}

	static String describe(@Nullable Throwable cause) {
		if (cause instanceof UnrecognizedPropertyException unknown) {
			return "There is no property '" + path(unknown) + "'.";
		}
		if (cause instanceof DatabindException mismatch) {
			return mismatch.getPath().isEmpty() ? "The body must be one JSON object."
					: "The property '" + path(mismatch) + "' has a value of the wrong kind.";
		}
		if (cause instanceof JacksonException malformed && malformed.getLocation() != null) {
			return "The body is not valid JSON at line " + malformed.getLocation().getLineNr() + ", column "
					+ malformed.getLocation().getColumnNr() + ".";
		}
		return "This request needs a JSON body.";
	}

	private static String path(JacksonException failure) {
		return Texts.line(failure.getPath()
			.stream()
			.map((step) -> Objects.requireNonNullElse(step.getPropertyName(), String.valueOf(step.getIndex())))
			.collect(Collectors.joining(".")), 100);
	}

}
