package app.contacts.api;

import org.jspecify.annotations.Nullable;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.json.JsonMapper;

import app.contacts.support.Problem;

/** How the API reads JSON. */
public final class Json {

	private Json() {
	}

	/** Strict, so that a misspelt property is an error and not a silent loss. */
	public static JsonMapper mapper() {
		return JsonMapper.builder()
			.enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
			.disable(MapperFeature.ALLOW_COERCION_OF_SCALARS)
			.build();
	}

	static <T> T required(@Nullable T value, String property) {
		if (value == null) {
			throw Problem.invalid("The property '" + property + "' is missing.");
		}
		return value;
	}

}
