package app.contacts.carddav;

import java.util.Locale;

import app.contacts.card.Property;

/** A vCard property as a request names it: {@code TEL} in any group, or {@code a.TEL}. */
record PropertyName(String group, String name) {

	static PropertyName of(String text) {
		int dot = text.indexOf('.');
		return new PropertyName(text.substring(0, Math.max(dot, 0)), text.substring(dot + 1).toUpperCase(Locale.ROOT));
	}

	boolean names(Property property) {
		return property.is(this.name) && (this.group.isEmpty() || this.group.equalsIgnoreCase(property.group()));
	}

}
