package app.contacts.card.detail;

import java.util.List;

import app.contacts.card.Property;
import app.contacts.card.Text;

/**
 * What Android exports for data that has no vCard property: the kind, a value, the number
 * of a standard label, and a label of the user's own.
 */
enum AndroidRow {

	NICKNAME("nickname"), EVENT("contact_event", "anniversary", "other", "birthday"),
	RELATION("relation", "assistant", "brother", "child", "domestic partner", "father", "friend", "manager", "mother",
			"parent", "partner", "referred by", "relative", "sister", "spouse");

	static final String NAME = "X-ANDROID-CUSTOM";

	private final String start;

	/** Numbered from 1, and joined since an enum should hold nothing mutable. */
	private final String labels;

	AndroidRow(String kind, String... labels) {
		this.start = "vnd.android.cursor.item/" + kind + ";";
		this.labels = String.join(";", labels);
	}

	boolean matches(Property property) {
		return property.is(NAME) && property.value().startsWith(this.start);
	}

	static String value(Property property) {
		return Text.oneLine(property.components(2).get(1));
	}

	String label(Property property) {
		List<String> parts = property.components(4);
		List<String> standard = Text.split(this.labels, ';');
		int number = parts.get(2).matches("\\d\\d?") ? Integer.parseInt(parts.get(2)) : 0;
		return (number >= 1 && number <= standard.size()) ? standard.get(number - 1) : Text.oneLine(parts.get(3));
	}

}
