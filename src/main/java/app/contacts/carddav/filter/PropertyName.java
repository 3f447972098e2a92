package app.contacts.carddav.filter;

import java.util.Locale;

import app.contacts.card.Property;

/** A vCard property as a request names it: {@code TEL} in any group, or {@code a.TEL}. */
public record PropertyName(String group, String name) {

	public static PropertyName of(String text) {
		int dot = text.indexOf('.');
		return new PropertyName(text.substring(0, Math.max(dot, 0)), text.substring(dot + 1).toUpperCase(Locale.ROOT));
	}

	public boolean names(Property property) {
		return property.is(this.name) && (this.group.isEmpty() || this.group.equalsIgnoreCase(property.group()));
	}

}
