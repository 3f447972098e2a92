package app.contacts.card;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The properties of which a card has any number, each with a label. */
enum EntryKind {

	EMAIL, TEL, ADR, URL;

	/** An address starts with the PO box and an extra line, which are not edited. */
	private static final int STREET = 2;

	private static final Pattern SCHEME = Pattern.compile("(?i)^(?:(?:tel|mailto):\\s*+){1,9}");

	/**
	 * The editable parts: one value, or street, city, region, postal code and country.
	 */
	List<String> parts(Property property) {
		if (this != ADR) {
			return tidy(List.of(property.text()));
		}
		return tidy(property.components(7).subList(STREET, 7));
	}

	List<String> tidy(List<String> parts) {
		List<String> tidy = new ArrayList<>(parts.size());
		for (String part : parts) {
			tidy.add((this == ADR && tidy.isEmpty()) ? Text.tidy(part) : withoutScheme(Text.oneLine(part)));
		}
		return tidy;
	}

	private String withoutScheme(String value) {
		return ((this == TEL || this == EMAIL) && value.indexOf(':') > 0) ? SCHEME.matcher(value).replaceFirst("")
				: value;
	}

	/** Whether the property is of this kind and has something to edit. */
	boolean covers(Property property) {
		return property.is(name()) && !isEmpty(parts(property));
	}

	static boolean isEmpty(List<String> parts) {
		return String.join("", parts).isEmpty();
	}

	Property blank() {
		return new Property("", name(), List.of(), (this == ADR) ? ";;;;;;" : "");
	}

	/** Rewrites only the parts that differ. */
	Property withParts(Property property, List<String> parts) {
		List<String> old = parts(property);
		Property changed = property;
		for (int at = 0; at < parts.size(); at++) {
			String part = parts.get(at);
			if (!isSame(old.get(at), part)) {
				changed = switch (this) {
					case ADR -> changed.withComponent(STREET + at, part);
					case URL -> changed.withValue(Text.escapeUri(part));
					case EMAIL, TEL -> changed.withValue(Text.escape(part));
				};
			}
		}
		return changed;
	}

	/** A one-line form field drops the line breaks of a street. That is no edit. */
	static boolean isSame(String old, String edited) {
		return old.equals(edited) || old.replace("\n", "").equals(edited);
	}

}
