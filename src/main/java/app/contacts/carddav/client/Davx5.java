package app.contacts.carddav.client;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

import app.contacts.card.Photo;
import app.contacts.image.Picture;
import app.contacts.support.HeavyWork;

/**
 * DAVx5 writes a card anew from Android's contact, which has room for less. This follows
 * ContactReader and ContactWriter of its library vcard4android.
 */
final class Davx5 implements Habits {

	private static final Set<String> WITHOUT_A_FIELD = Set.of("SORT-STRING", "SOURCE", "LOGO", "SOUND", "GEO", "TZ");

	private static final List<String> ONLY_THE_LAST = List.of("FN", "N", "NICKNAME", "ORG", "TITLE", "ROLE", "BDAY");

	@Override
	public void correct(Edit edit) {
		edit.leaveIfStored(WITHOUT_A_FIELD);
		ONLY_THE_LAST.forEach((name) -> keepAllButLast(edit, edit.stored(name)));
		keepAllButLast(edit, edit.stored(Entry::isAnniversary));
		if (edit.sent("BDAY").isEmpty()) {
			edit.keep(edit.stored((entry) -> entry.is("BDAY") && !Version3.of(entry).is("BDAY")));
		}
		String notes = edit.stored("NOTE").stream().map(Entry::value).collect(Collectors.joining("\n\n\n"));
		if (edit.sent("NOTE").stream().map(Entry::value).toList().equals(List.of(notes))) {
			edit.leave("NOTE");
		}
		if (!edit.isOfNewCard() && gists(edit.stored("ADR")).equals(gists(edit.sent("ADR")))) {
			edit.leave("LABEL");
			edit.leave("X-ABADR");
		}
		if (hasTheSamePhoto(edit)) {
			edit.leave("PHOTO");
		}
	}

	@Override
	public Object gist(Entry entry) {
		Entry said = Version3.of(entry);
		if (said.is("N")) {
			// It joins several names with spaces, and splits them at spaces.
			return Habits.gistOfFields(said.withValue(said.line().value().replaceAll("\\\\?, ?", " ")));
		}
		if (said.is("X-ABRELATEDNAMES")) {
			// A brother comes back as a sibling too.
			return List.of(said.line().name(), said.value(),
					said.plainLabel().toLowerCase(Locale.ROOT).replaceFirst("[ ,].*", ""));
		}
		return Habits.gistOfFields(said);
	}

	private Set<Object> gists(List<Entry> entries) {
		return entries.stream().map(this::gist).collect(Collectors.toSet());
	}

	private static void keepAllButLast(Edit edit, List<Entry> entries) {
		edit.keep(entries.subList(0, Math.max(entries.size() - 1, 0)));
	}

	/** Android keeps a smaller copy of the first photo, and that is what comes back. */
	private static boolean hasTheSamePhoto(Edit edit) {
		Optional<Photo> stored = firstPhoto(edit.stored("PHOTO"));
		Optional<Photo> sent = firstPhoto(edit.sent("PHOTO"));
		return stored.isPresent() && sent.isPresent()
				&& (stored.equals(sent) || HeavyWork.run(() -> Picture.lookAlike(stored.get(), sent.get())));
	}

	private static Optional<Photo> firstPhoto(List<Entry> entries) {
		return entries.stream().findFirst().flatMap((entry) -> Photo.embeddedIn(entry.line()));
	}

}
