package app.contacts.format;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

import app.contacts.card.Text;
import app.contacts.format.table.ColumnField;

/** Where the values of a CSV column go. There is one instance for each. */
public final class Target {

	private static final List<Target> ALL = Arrays.stream(ColumnField.values())
		.flatMap((it) -> it.entryLabels().stream().map((label) -> new Target(it, label)))
		.toList();

	private final ColumnField field;

	private final String entryLabel;

	private Target(ColumnField field, String entryLabel) {
		this.field = field;
		this.entryLabel = entryLabel;
	}

	/** In the order for a select box. */
	public static List<Target> all() {
		return ALL;
	}

	public static Optional<Target> forKey(String key) {
		return ALL.stream().filter((target) -> target.key().equals(key)).findFirst();
	}

	public static Target of(ColumnField field) {
		return of(field, "");
	}

	/** A label that the field does not have is dropped. */
	public static Target of(ColumnField field, String entryLabel) {
		return ALL.stream()
			.filter((target) -> target.field == field && target.entryLabel.equals(entryLabel))
			.findFirst()
			.orElseGet(() -> of(field));
	}

	/** Stable, for forms: {@code given}, {@code phone.work-fax}. */
	public String key() {
		return Text.join(".", this.field.name().toLowerCase(Locale.ROOT), this.entryLabel).replaceAll("[_ ]", "-");
	}

	/** For people: "First name", "Phone (work fax)". */
	public String label() {
		return this.field.label() + (this.entryLabel.isEmpty() ? "" : " (" + this.entryLabel + ")");
	}

	public ColumnField field() {
		return this.field;
	}

	public String entryLabel() {
		return this.entryLabel;
	}

	@Override
	public String toString() {
		return key();
	}

}
