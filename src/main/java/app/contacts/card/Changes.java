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
		changes.compare("emails", List.of(a.emails(), earlier.mainEmail()), List.of(b.emails(), later.mainEmail()));
		changes.compare("phones", List.of(a.phones(), earlier.mainPhone()), List.of(b.phones(), later.mainPhone()));
		changes.compare("addresses", earlier.details().addresses(), later.details().addresses());
		changes.compare("web pages", a.urls(), b.urls());
		changes.compare("birthday", a.birthday(), b.birthday());
		changes.compare("tags", a.tags(), b.tags());
		changes.compare("notes", a.notes(), b.notes());
		changes.compare("photo", earlier.photo(), later.photo());
		changes.compare("other details", others(earlier), others(later));
		if (changes.words.isEmpty()) {
			changes.compare("other details", earlier.fingerprint(), later.fingerprint());
		}
		return List.copyOf(changes.words);
	}

	private static List<Object> others(Card card) {
		CardDetails it = card.details();
		return List.of(it.nickname(), it.readings(), it.department(), it.dates(), it.relations(), it.messaging(),
				it.social(), it.customFields(), card.remainingDetails());
	}

	private void compare(String word, Object earlier, Object later) {
		if (!earlier.equals(later)) {
			this.words.add(word);
		}
	}

}
