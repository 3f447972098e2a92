package app.contacts.card;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * One line of a vCard 3.0. Whatever it is given, it can only ever be written as one line.
 *
 * @param group ties the property to its label, as in {@code item1.TEL}; may be empty
 * @param name in upper case
 * @param value as it is written, with its escapes
 */
public record Property(String group, String name, List<Parameter> parameters, String value) {

	/** The label that Apple's and Google's programs give to a group. */
	public static final String LABEL = "X-ABLABEL";

	/** A value that no vCard property fits, named by its {@code X-LABEL} parameter. */
	public static final String CUSTOM = "X-FIELD";

	public Property {
		group = token(group);
		name = token(name).toUpperCase(Locale.ROOT);
		parameters = List.copyOf(parameters);
		value = Text.clean(value).replace("\n", "\\n");
	}

	public static Property ofText(String name, String text) {
		return new Property("", name, List.of(), Text.escape(text));
	}

	public static Property custom(String label, String text) {
		return ofText(CUSTOM, text).plusText("X-LABEL", Text.oneLine(label));
	}

	public boolean is(String name) {
		return this.name.equals(name);
	}

	/** Whether the value is a photo or another file, and so no text to show. */
	public boolean isFile() {
		boolean encoded = !parameter("ENCODING").isEmpty();
		return switch (this.name) {
			case "PHOTO", "LOGO", "KEY" -> true;
			case "SOUND", "ATTACH" -> encoded || this.value.startsWith("data:");
			default -> encoded && this.name.startsWith("X-") && !is(LABEL);
		};
	}

	/** The value without escapes, trimmed. */
	public String text() {
		return Text.unescape(this.value).strip();
	}

	/** The parts of a value such as a name or an address, as text; at least so many. */
	public List<String> components(int atLeast) {
		List<String> components = escapedComponents(atLeast);
		components.replaceAll((component) -> Text.unescape(component).strip());
		return components;
	}

	private List<String> escapedComponents(int atLeast) {
		List<String> components = Text.split(this.value, ';');
		while (components.size() < atLeast) {
			components.add("");
		}
		return components;
	}

	/** The first value of the parameter, or an empty string. */
	public String parameter(String name) {
		for (Parameter parameter : this.parameters) {
			if (parameter.name().equals(name)) {
				return parameter.value();
			}
		}
		return "";
	}

	/** The same as one line of text, without the escapes of RFC 6868. */
	public String parameterText(String name) {
		return decoded(parameter(name));
	}

	private static String decoded(String parameter) {
		return parameter.replace("^^", "\0").replace("^'", "\"").replace("^n", " ").replace('\0', '^').strip();
	}

	public Property withValue(String value) {
		return new Property(this.group, this.name, this.parameters, value);
	}

	public Property withComponent(int index, String text) {
		List<String> components = escapedComponents(index + 1);
		components.set(index, Text.escape(text));
		// A stray backslash at the end of the old value would swallow the next separator.
		components.replaceAll((it) -> (Text.split(it + ";", ';').size() == 1) ? it + "\\" : it);
		return withValue(String.join(";", components));
	}

	public Property withGroup(String group) {
		return new Property(group, this.name, this.parameters, this.value);
	}

	public Property withName(String name) {
		return new Property(this.group, name, this.parameters, this.value);
	}

	public Property withParameters(List<Parameter> parameters) {
		return new Property(this.group, this.name, parameters, this.value);
	}

	public Property plus(String parameter, String value) {
		List<Parameter> more = new ArrayList<>(this.parameters);
		more.add(new Parameter(parameter, value));
		return withParameters(more);
	}

	/** With a parameter that holds any text. */
	public Property plusText(String parameter, String text) {
		return plus(parameter, text.replace("^", "^^"));
	}

	public Property minus(String parameter) {
		return withParameters(this.parameters.stream().filter((it) -> !it.name().equals(parameter)).toList());
	}

	/** Group names are compared without case. */
	public String groupKey() {
		return this.group.toLowerCase(Locale.ROOT);
	}

	private static String token(String text) {
		for (int at = 0; at < text.length(); at++) {
			char c = text.charAt(at);
			if (c != '-' && c != '_' && (c > 'z' || !Character.isLetterOrDigit(c))) {
				return text.strip().replaceAll("[^A-Za-z0-9_-]", "-");
			}
		}
		return text;
	}

	/** One value of a parameter. Quotes and line breaks are encoded as in RFC 6868. */
	public record Parameter(String name, String value) {

		public Parameter {
			name = token(name).toUpperCase(Locale.ROOT);
			value = Text.clean(value).replace("\n", "^n").replace("\"", "^'");
		}

		/** The value as one line, without escapes. */
		public String text() {
			return decoded(this.value);
		}

	}

}
