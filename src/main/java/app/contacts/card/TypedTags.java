package app.contacts.card;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/**
 * Several tags in one field, separated by commas. One that holds a comma stands in
 * quotes.
 */
public final class TypedTags {

	private static final Pattern TAG = Pattern.compile("\\s*+(?:[\"“„]([^\"“”„]*+)[\"”“]\\s*+|([^,]*+))(?:,|$)");

	private TypedTags() {
	}

	public static List<String> split(String typed) {
		return Fields.tidyTags(TAG.matcher(typed)
			.results()
			.map((tag) -> Objects.requireNonNullElse(tag.group(1), tag.group(2)))
			.toList());
	}

}
