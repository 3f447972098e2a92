package app.contacts.card;

import java.util.ArrayList;
import java.util.List;

/** Names what differs between two versions of a card. */
final class Changes {

	private final List<String> words = new ArrayList<>();

	private Changes() {
	}

	static List<String> between(Card earlier, Card later) {
		CardFields a = earlier.fields();
		CardFields b = later.fields();
		Changes changes = new Changes();
		changes.compare("name", List.of(a.formattedName(), a.name()), List.of(b.formattedName(), b.name()));
		changes.compare("organization", a.organization(), b.organization());
		changes.compare("title", a.title(), b.title());
		changes.compare("emails", a.emails(), b.emails());
		changes.compare("phones", a.phones(), b.phones());
		changes.compare("addresses", a.addresses(), b.addresses());
		changes.compare("web pages", a.urls(), b.urls());
		changes.compare("birthday", a.birthday(), b.birthday());
		changes.compare("tags", a.tags(), b.tags());
		changes.compare("notes", a.notes(), b.notes());
		changes.compare("photo", earlier.photo(), later.photo());
		changes.compare("other details", earlier.otherDetails(), later.otherDetails());
		if (changes.words.isEmpty()) {
			changes.compare("other details", earlier.fingerprint(), later.fingerprint());
		}
		return List.copyOf(changes.words);
	}

	private void compare(String word, Object earlier, Object later) {
		if (!earlier.equals(later)) {
			this.words.add(word);
		}
	}

}
