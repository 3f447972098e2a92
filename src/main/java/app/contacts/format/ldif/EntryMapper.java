package app.contacts.format.ldif;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.naming.InvalidNameException;
import javax.naming.ldap.LdapName;

import app.contacts.card.Birthdays;
import app.contacts.card.Card;
import app.contacts.card.DateOrder;
import app.contacts.card.Draft;
import app.contacts.card.Photo;
import app.contacts.card.Property;
import app.contacts.card.Text;
import app.contacts.format.GroupTags;
import app.contacts.format.Problem;
import app.contacts.format.ReadResult;
import app.contacts.format.ldif.LdifEntry.Attribute;
import app.contacts.format.text.Decoding;
import app.contacts.format.text.FileDates;

/** Makes a card of one LDIF entry. A value that fits no field is kept under its name. */
final class EntryMapper {

	private static final Pattern DOLLAR_ESCAPE = Pattern.compile("\\\\(24|5[Cc])");

	private final LdifEntry entry;

	private final Decoding decoding;

	private final FileDates dates;

	private final Draft draft = new Draft();

	private final Map<String, String> single = new HashMap<>();

	private final Map<String, List<String>> wholeAddresses = new HashMap<>();

	private final List<String> tags = new ArrayList<>();

	private final List<Problem> problems;

	private boolean hasPhoto;

	EntryMapper(LdifEntry entry, Decoding decoding, FileDates dates) {
		this.entry = entry;
		this.decoding = decoding;
		this.dates = dates;
		this.problems = new ArrayList<>(entry.problems());
	}

	ReadResult read(GroupTags groups) {
		this.entry.attributes().forEach(this::take);
		List.of("work", "home", "other").forEach(this::addAddresses);
		addSingleValues();
		Card card = this.draft.toCard().withTags(this.tags);
		if (card.displayName().isEmpty() && card.properties().size() == 2) {
			return ReadResult.skipped(this.entry.line(), "This entry holds no contact details and was skipped.")
				.with(this.problems);
		}
		List<String> names = Stream
			.concat(this.entry.all("dn", this.decoding).stream().map(LdifEntry::normalized),
					this.entry.all("uid", this.decoding).stream().map((uid) -> "login:" + uid))
			.toList();
		return ReadResult.of(this.entry.line(), groups.tagged(card, names), this.problems);
	}

	private void take(Attribute attribute) {
		String meaning = LdifAttributes.meaning(attribute);
		if (meaning.equals("photo")) {
			addPhoto(attribute);
			return;
		}
		String text = (meaning.equals("internal") || meaning.equals("secret")) ? "" : attribute.text(this.decoding);
		if (text.isEmpty()) {
			return;
		}
		int colon = meaning.indexOf(':');
		if (meaning.startsWith("URL")) {
			// A labelled URI is followed by its label.
			String[] parts = text.split(" ", attribute.key().equals("labeleduri") ? 2 : 1);
			this.draft.add(new Property("", "URL", List.of(), Text.escapeUri(parts[0])),
					(parts.length > 1) ? parts[1] : meaning.substring(colon + 1));
		}
		else if (colon > 0) {
			this.draft.add(Property.ofText(meaning.substring(0, colon), Text.oneLine(text)),
					meaning.substring(colon + 1));
		}
		else if (meaning.equals("tags")) {
			this.tags.add(firstName(text));
		}
		else if (meaning.endsWith(".whole")) {
			this.wholeAddresses.computeIfAbsent(meaning, (it) -> new ArrayList<>()).add(text);
		}
		else if ((meaning.equals("notes") || meaning.endsWith(".street")) && get(meaning).length() < 10_000) {
			this.single.merge(meaning, text, (first, next) -> first + "\n" + next);
		}
		else if (meaning.equals("detail") || meaning.equals("unknown")
				|| !this.single.computeIfAbsent(meaning, (it) -> text).equals(text)) {
			this.draft.add(Property.custom(attribute.name().replace("mozillaCustom", "Custom "), text));
		}
	}

	/** The "Choir" of {@code cn=Choir,ou=groups}. */
	private static String firstName(String dn) {
		try {
			LdapName name = new LdapName(dn);
			return (name.getRdn(name.size() - 1).getValue() instanceof String text) ? text : dn;
		}
		catch (InvalidNameException | IllegalArgumentException | IndexOutOfBoundsException ex) {
			return dn;
		}
	}

	private void addPhoto(Attribute attribute) {
		Optional<Photo> photo = Photo.embeddedIn(new Property("", "PHOTO", List.of(),
				Base64.getEncoder().encodeToString(attribute.raw().getBytes(StandardCharsets.ISO_8859_1)))
			.plus("ENCODING", "b"));
		if (photo.isEmpty()) {
			report("The photo is damaged, or is no JPEG, PNG, GIF or WebP. It was left out.");
		}
		else if (!this.hasPhoto) {
			this.hasPhoto = true;
			this.draft.add(photo.get().toProperty());
		}
	}

	/** A whole address has a dollar sign between its lines, and may repeat the parts. */
	private void addAddresses(String place) {
		List<String> whole = new ArrayList<>(this.wholeAddresses.getOrDefault(place + ".whole", List.of()));
		whole.replaceAll((address) -> Arrays.stream(address.split("\\$", -1))
			.map((line) -> DOLLAR_ESCAPE.matcher(line.strip())
				.replaceAll((it) -> it.group(1).equals("24") ? "\\$" : "\\\\"))
			.collect(Collectors.joining("\n")));
		String street = get(place + ".street");
		if (!whole.isEmpty() && (street.isEmpty() || whole.get(0).contains(street))) {
			String first = whole.remove(0);
			this.single.putIfAbsent(place + ".street", first);
			if (!street.isEmpty() && !first.equals(street)) {
				this.draft.add(Property.ofText("LABEL", first), place);
			}
		}
		addStructured("ADR", place, place + ".box", "", place + ".street", place + ".city", place + ".region",
				place + ".code", place + ".country");
		whole.forEach((address) -> this.draft
			.add(new Property("", "ADR", List.of(), ";;" + Text.escape(address) + ";;;;"), place));
	}

	private void addSingleValues() {
		addText("FN", Text.oneLine(get("display").isEmpty() ? get("cn") : get("display")));
		addStructured("N", "", "family", "given", "middle", "prefix", "suffix");
		if (get("department").isEmpty()) {
			addText("ORG", get("organization"));
		}
		else {
			addStructured("ORG", "", "organization", "department");
		}
		addText("TITLE", get("title"));
		addText("NICKNAME", get("nickname"));
		addText("NOTE", get("notes"));
		addText("UID", get("uid"));
		String birthday = Text.join(" ", get("day"), get("month"), get("year"));
		if (get("day").isEmpty() && !birthday.isEmpty()) {
			this.draft.add(Property.custom("Born", birthday));
		}
		else if (!FileDates.isNoDate(birthday)) {
			this.draft.add(Birthdays.write(Property.ofText("BDAY", ""),
					get("month").isEmpty() ? this.dates.read(birthday, this::report)
							: Birthdays.parse(birthday, DateOrder.DAY_FIRST).orElse(birthday)));
		}
	}

	private void addStructured(String name, String label, String... parts) {
		if (Arrays.stream(parts).anyMatch(this.single::containsKey)) {
			this.draft.add(new Property("", name, List.of(),
					Arrays.stream(parts).map((part) -> Text.escape(get(part))).collect(Collectors.joining(";"))),
					label);
		}
	}

	private void addText(String name, String text) {
		if (!text.isEmpty()) {
			this.draft.add(Property.ofText(name, text));
		}
	}

	private String get(String meaning) {
		return this.single.getOrDefault(meaning, "");
	}

	private void report(String message) {
		this.problems.add(new Problem(this.entry.line(), message));
	}

}
