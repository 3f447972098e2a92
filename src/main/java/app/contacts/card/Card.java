package app.contacts.card;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;

import org.jspecify.annotations.Nullable;

import app.contacts.card.detail.Details;
import app.contacts.card.entry.Preference;
import app.contacts.card.entry.StandardKind;
import app.contacts.card.name.Names;

/** One contact as a whole vCard 3.0. Immutable; equal when the text is equal. */
public final class Card {

	private static final String START = "BEGIN:VCARD\r\nVERSION:3.0\r\n";

	private static final String END = "END:VCARD\r\n";

	private static final Set<String> FRAME = Set.of("BEGIN", "END", "VERSION", "");

	private static final Set<String> BOOKKEEPING = Set.of("UID", "REV", "PRODID");

	private final String text;

	// Worked out on first use, since an export needs only the text. A race is harmless.
	private volatile @Nullable List<Property> properties;

	private volatile @Nullable CardFields fields;

	private volatile @Nullable CardDetails details;

	private Card(String text, @Nullable List<Property> properties) {
		this.text = text;
		this.properties = properties;
	}

	/** Reads what {@link #text()} gave. Files from elsewhere need the lenient reader. */
	public static Card parse(String stored) {
		if (!stored.startsWith(START) || !stored.endsWith(END)) {
			throw new InvalidCardException("This is not a stored contact card.");
		}
		return new Card(stored, null);
	}

	public static Card of(CardFields fields) {
		return of(List.<Property>of()).with(fields);
	}

	/** A card of these properties, in this order. FN and N are added if missing. */
	public static Card of(List<Property> properties) {
		Draft draft = new Draft(withoutFrame(properties));
		if (properties.stream().noneMatch((property) -> property.is("N"))) {
			draft.properties().add(0, new Property("", "N", List.of(), ";;;;"));
		}
		if (draft.first("FN").text().isEmpty()) {
			if (properties.stream().noneMatch((property) -> property.is("FN"))) {
				draft.properties().add(0, draft.first("FN"));
			}
			draft.set(draft.first("FN").withValue(Text.escape(Names.derived(Fields.of(draft.properties())))));
		}
		// With room for the folds, so that a large photo is not copied again and again.
		int values = draft.properties().stream().mapToInt((property) -> property.value().length()).sum();
		StringBuilder text = new StringBuilder(512 + values + values / 20).append(START);
		draft.properties().forEach((property) -> ContentLines.appendFolded(ContentLines.line(property), text));
		return new Card(text.append(END).toString(), List.copyOf(draft.properties()));
	}

	private static List<Property> withoutFrame(List<Property> properties) {
		return properties.stream().filter((property) -> !FRAME.contains(property.name())).toList();
	}

	/** The stored form: folded, with CRLF, and fit to be served as it is. */
	public String text() {
		return this.text;
	}

	/** Every line but BEGIN, VERSION and END. */
	public List<Property> properties() {
		List<Property> known = this.properties;
		if (known == null) {
			known = withoutFrame(ContentLines.read(this.text));
			this.properties = known;
		}
		return known;
	}

	public CardFields fields() {
		CardFields known = this.fields;
		if (known == null) {
			known = Fields.of(properties());
			this.fields = known;
		}
		return known;
	}

	public CardDetails details() {
		CardDetails known = this.details;
		if (known == null) {
			known = Details.of(properties());
			this.details = known;
		}
		return known;
	}

	/** The preferred email, else the first, else an empty string. */
	public String mainEmail() {
		return main(Preference.of(properties(), StandardKind.EMAIL), fields().emails());
	}

	/** The preferred phone, else the first, else an empty string. */
	public String mainPhone() {
		return main(Preference.of(properties(), StandardKind.TEL), fields().phones());
	}

	private static String main(String preferred, List<CardFields.Labelled> all) {
		return (preferred.isEmpty() && !all.isEmpty()) ? all.get(0).value() : preferred;
	}

	/** Changes only the tags. Gives this very card if it has them already. */
	public Card withTags(List<String> tags) {
		return Fields.tidyTags(tags).equals(fields().tags()) ? this : new CardEditor(this).applyTags(tags);
	}

	/** Changes only the properties whose field differs from {@link #fields()}. */
	public Card with(CardFields edited) {
		return new CardEditor(this).apply(edited);
	}

	/**
	 * The same for the details too. Their addresses count if they differ from this
	 * card's, and else those of the fields.
	 */
	public Card with(CardFields fields, CardDetails details) {
		return new CardEditor(this).apply(fields, details);
	}

	/** Empty if the card has none. */
	public String uid() {
		return Fields.first(properties(), "UID").text();
	}

	public Card withUid(String uid) {
		if (uid.equals(uid())) {
			return this;
		}
		Draft draft = new Draft(properties());
		draft.removeAll("UID");
		draft.setOrRemove(Property.ofText("UID", uid));
		return draft.toCard();
	}

	/** The stated name, else name parts, organization, email or phone. One line. */
	public String displayName() {
		String name = fields().formattedName();
		return name.isEmpty() ? Names.derived(fields()) : name;
	}

	/** The first embedded image. A link to a photo stays in the card, but is no photo. */
	public Optional<Photo> photo() {
		return properties().stream()
			.filter((property) -> property.is("PHOTO"))
			.flatMap((property) -> Photo.embeddedIn(property).stream())
			.findFirst();
	}

	public Card withPhoto(Photo photo) {
		List<Property> changed = new ArrayList<>(withoutPhoto().properties());
		// Before any link, since clients show the first photo.
		int link = changed.indexOf(Fields.first(changed, "PHOTO"));
		changed.add((link >= 0) ? link : changed.size(), photo.toProperty());
		return of(changed);
	}

	/** Without embedded photos. Links stay. */
	public Card withoutPhoto() {
		return of(properties().stream()
			.filter((property) -> !property.is("PHOTO") || property.text().regionMatches(true, 0, "http", 0, 4))
			.toList());
	}

	/** What a reader would want to see of all that {@link #fields()} does not cover. */
	public List<CardFields.Labelled> otherDetails() {
		return OtherDetails.of(properties());
	}

	/** The same without what {@link #details()} covers. */
	public List<CardFields.Labelled> remainingDetails() {
		return OtherDetails.remaining(properties());
	}

	/** What differs, in plain words such as "name", "emails" and "other details". */
	public List<String> changedSince(Card earlier) {
		return Changes.between(earlier, this);
	}

	/** Keeps this card's UID and single values, and adds all else that the other has. */
	public Card mergedWith(Card other) {
		return new CardMerger(this, other).merge();
	}

	/** SHA-256 of the content, in hex. UID, REV and PRODID do not count. */
	public String fingerprint() {
		try {
			MessageDigest digest = MessageDigest.getInstance("SHA-256");
			properties().stream()
				.filter((property) -> !BOOKKEEPING.contains(property.name()))
				.sorted(Comparator.comparing(Property::name))
				.forEachOrdered((property) -> {
					digest.update(ContentLines.line(property).getBytes(StandardCharsets.UTF_8));
					digest.update((byte) '\n');
				});
			return HexFormat.of().formatHex(digest.digest());
		}
		catch (NoSuchAlgorithmException ex) {
			throw new IllegalStateException("Every Java platform has SHA-256", ex);
		}
	}

	@Override
	public boolean equals(Object other) {
		return other instanceof Card card && this.text.equals(card.text);
	}

	@Override
	public int hashCode() {
		return this.text.hashCode();
	}

	@Override
	public String toString() {
		return this.text;
	}

}
