package app.contacts.carddav.client;

import java.util.Set;
import java.util.stream.Collectors;

import app.contacts.card.Property;
import app.contacts.card.entry.Preference;

/**
 * Contacts on iOS and macOS. Their form has no field for some lines, so nobody can have
 * removed those there.
 */
final class Apple implements Habits {

	private static final Set<String> WITHOUT_A_FIELD = Set.of("TZ", "GEO", "ROLE", "LOGO", "SOUND", "KEY", "SOURCE",
			"SORT-STRING", "CLASS", "MAILER", "AGENT", Property.CUSTOM);

	@Override
	public void correct(Edit edit) {
		edit.leaveIfStored(WITHOUT_A_FIELD);
		boolean hasBirthday = !edit.sent("BDAY").isEmpty();
		edit.keep(edit.stored((entry) -> Version3.of(entry).line().name().startsWith(Version3.PREFIX)
				&& !(entry.is("BDAY") && hasBirthday)));
		if (!edit.isOfNewCard()) {
			keepPreference(edit, "EMAIL");
			keepPreference(edit, "TEL");
		}
	}

	/** The form cannot mark an entry as preferred, so the marks are the program's own. */
	private static void keepPreference(Edit edit, String name) {
		Set<String> marked = edit.stored((entry) -> entry.is(name) && entry.isPreferred())
			.stream()
			.map(Entry::value)
			.collect(Collectors.toSet());
		edit.rewrite(name, (entry) -> {
			Property unmarked = Preference.unmarked(entry.line());
			return entry.with(marked.contains(entry.value()) ? unmarked.plus("TYPE", "pref") : unmarked);
		});
	}

	@Override
	public Object gist(Entry entry) {
		return Habits.gistOfFields(Version3.of(entry));
	}

}
