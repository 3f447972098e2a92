package app.contacts.format.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

import app.contacts.format.Target;

/** Gives each column a target: by its header, by its neighbours, then by its values. */
final class ColumnGuesser {

	private static final Pattern HONORIFIC = Pattern.compile(
			"(?i)((mr|mrs|ms|miss|mx|dr|prof|sir|rev|herr|frau|m|mme|mlle|monsieur|madame|med|ing|dipl|sr|sra|srta|dra|sig|ra|dott|ssa|dhr|mevr|mw|drs|ir|pan|pani|mgr)\\b[-. ]*)+");

	private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{M}][\\p{L}\\p{M} .,'’-]{0,59}");

	private final List<String> headers;

	private final List<List<String>> values;

	private final List<Target> targets = new ArrayList<>();

	/** The values are the first ones of each column that are not empty. */
	ColumnGuesser(List<String> headers, List<List<String>> values) {
		this.headers = headers;
		this.values = values;
		headers.forEach((header) -> this.targets.add(Headers.target(header)));
	}

	List<Target> guess() {
		for (int index = 0; index < this.headers.size(); index++) {
			this.targets.set(index, orFallback(index));
		}
		for (int index = 0; index < this.headers.size(); index++) {
			this.targets.set(index, withNeighbour(index, inContext(index)));
		}
		for (int index = 0; index < this.headers.size(); index++) {
			if (this.targets.get(index).field() == ColumnField.BIRTHDAY && has(ColumnField.BIRTH_MONTH)
					&& !has(ColumnField.BIRTH_DAY)
					&& this.values.get(index).stream().allMatch((value) -> value.length() <= 3)) {
				this.targets.set(index, Target.of(ColumnField.BIRTH_DAY));
			}
		}
		boolean unknownHeaders = this.targets.stream().noneMatch((target) -> target.field().identifies());
		boolean needsEmail = !has(ColumnField.EMAIL);
		boolean needsPhone = !has(ColumnField.PHONE);
		for (int index : unknown()) {
			String place = Headers.place(this.headers.get(index));
			if (needsEmail && mostly(index, CellValues::isEmail)) {
				this.targets.set(index, Target.of(ColumnField.EMAIL, place));
			}
			else if (mostly(index, CellValues::isPhone) && looksDialled(index, place, unknownHeaders, needsPhone)) {
				this.targets.set(index, Target.of(ColumnField.PHONE, place));
			}
			else if (unknownHeaders && mostly(index, CellValues::isLink)) {
				this.targets.set(index, Target.of(ColumnField.URL));
			}
		}
		if ((has(ColumnField.EMAIL) || has(ColumnField.PHONE)) && !has(ColumnField.FULL_NAME) && !has(ColumnField.GIVEN)
				&& !has(ColumnField.FAMILY) && !has(ColumnField.ORGANIZATION)) {
			guessNames();
		}
		return this.targets;
	}

	/** A column of long numbers may as well hold customer numbers. */
	private boolean looksDialled(int index, String place, boolean unknownHeaders, boolean needsPhone) {
		String header = this.headers.get(index);
		if (header.isEmpty()) {
			return unknownHeaders;
		}
		if (!place.isEmpty() && !HeaderWords.place(Headers.key(header)).isEmpty()) {
			return true;
		}
		return needsPhone && mostly(index, (value) -> value.startsWith("+")
				|| (unknownHeaders && (value.startsWith("0") || !value.matches("\\d+"))));
	}

	/** The headers whose meaning depends on the others. */
	private Target inContext(int index) {
		Target target = this.targets.get(index);
		String key = Headers.key(this.headers.get(index));
		if (HeaderWords.is("honorific", key)) {
			return Target.of(isHonorific(index) ? ColumnField.PREFIX : ColumnField.TITLE);
		}
		if (HeaderWords.is("name", key)) {
			return Target.of(plainName());
		}
		// Beside Outlook's three cities, "Ort" is its "Location".
		boolean location = key.equals("ort") && count(ColumnField.CITY) > 1;
		// Mailchimp's guess at where a subscriber is, from the IP address.
		boolean tracked = key.equals("region") && index > 0 && this.headers.get(index - 1).equals("CC");
		boolean office = target.field() == ColumnField.PHONE && !HeaderWords.place(key).isEmpty()
				&& mostly(index, (value) -> value.chars().filter(Character::isDigit).count() < 5);
		return (location || tracked || office) ? Target.of(ColumnField.KEEP) : target;
	}

	/** A word such as "Nr." or "Mois" needs the right company too. */
	private Target orFallback(int index) {
		Target fallback = Headers.fallback(this.headers.get(index));
		if (fallback == null) {
			return this.targets.get(index);
		}
		ColumnField field = fallback.field();
		boolean fits = switch (field) {
			case HOUSE_NUMBER -> isStreet(index - 1) || (isStreet(index + 1) && index > 0);
			case BIRTH_MONTH, BIRTH_DAY -> has(ColumnField.BIRTH_YEAR) && !has(field);
			case BIRTHDAY -> !has(field) && !has(ColumnField.BIRTH_MONTH);
			// Thunderbird's city follows the street, whatever it is called.
			case CITY -> isStreet(index - 1) && field(index + 1) != ColumnField.CITY
					&& Headers.number(this.headers.get(index - 1)).equals("2");
			default -> field.isAddressPart() ? field(index - 1).isAddressPart() && lacks(index, field) : !has(field);
		};
		return fits ? Target.of(field,
				fallback.entryLabel().isEmpty() ? Headers.place(this.headers.get(index)) : fallback.entryLabel())
				: this.targets.get(index);
	}

	/** Whether the address columns just before this one have none for the field. */
	private boolean lacks(int index, ColumnField field) {
		for (int at = index - 1; field(at).isAddressPart() && !isStreet(at); at--) {
			if (field(at) == field) {
				return false;
			}
		}
		return true;
	}

	/** In "Home Address, City, Zip" all three are of the home. */
	private Target withNeighbour(int index, Target target) {
		boolean follows = target.field().isAddressPart() && target.entryLabel().isEmpty()
				&& field(index - 1).isAddressPart() && !isStreet(index) && lacks(index, target.field());
		return follows ? Target.of(target.field(), this.targets.get(index - 1).entryLabel()) : target;
	}

	private boolean isStreet(int index) {
		return field(index) == ColumnField.STREET || field(index) == ColumnField.ADDRESS;
	}

	private ColumnField field(int index) {
		return (index >= 0 && index < this.targets.size()) ? this.targets.get(index).field() : ColumnField.KEEP;
	}

	private ColumnField plainName() {
		if (has(ColumnField.GIVEN) == has(ColumnField.FAMILY)) {
			return ColumnField.FULL_NAME;
		}
		return has(ColumnField.GIVEN) ? ColumnField.FAMILY : ColumnField.GIVEN;
	}

	private boolean isHonorific(int index) {
		if (mostly(index, (value) -> HONORIFIC.matcher(value).matches())) {
			return true;
		}
		// Of two titles the plain one is the honorific, and of two plain ones the first.
		return count(ColumnField.TITLE) > 1 && !mostlyElsewhere(index);
	}

	private boolean mostlyElsewhere(int index) {
		return IntStream.range(index + 1, this.headers.size())
			.anyMatch((other) -> this.targets.get(other).field() == ColumnField.TITLE
					&& mostly(other, (value) -> HONORIFIC.matcher(value).matches()));
	}

	private void guessNames() {
		List<Integer> words = new ArrayList<>(unknown().stream()
			.filter((index) -> mostly(index, (it) -> NAME.matcher(it).matches()))
			.limit(3)
			.toList());
		if (words.isEmpty()) {
			return;
		}
		Optional<Integer> full = words.stream().filter((index) -> joinsOthers(index, words)).findFirst();
		if (full.isEmpty() && (words.size() == 1 || mostly(words.get(0), (value) -> value.contains(" ")))) {
			this.targets.set(words.get(0), Target.of(ColumnField.FULL_NAME));
			return;
		}
		full.ifPresent((index) -> {
			this.targets.set(index, Target.of(ColumnField.FULL_NAME));
			words.remove(index);
		});
		this.targets.set(words.get(0), Target.of(ColumnField.GIVEN));
		this.targets.set(words.get(1), Target.of(ColumnField.FAMILY));
	}

	/** Whether the column repeats two others, as "Ada Brook" does "Ada" and "Brook". */
	private boolean joinsOthers(int index, List<Integer> columns) {
		String whole = this.values.get(index).get(0);
		return columns.size() == 3 && columns.stream().allMatch((it) -> whole.contains(this.values.get(it).get(0)));
	}

	private List<Integer> unknown() {
		return IntStream.range(0, this.targets.size())
			.filter((index) -> this.targets.get(index).field() == ColumnField.KEEP)
			.boxed()
			.toList();
	}

	private boolean mostly(int index, Predicate<String> shape) {
		List<String> column = this.values.get(index);
		return column.stream().filter(shape).count() * 2 > column.size();
	}

	private boolean has(ColumnField field) {
		return count(field) > 0;
	}

	private long count(ColumnField field) {
		return this.targets.stream().filter((target) -> target.field() == field).count();
	}

}
