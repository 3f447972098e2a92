package app.contacts.carddav.device;

import java.util.regex.Pattern;

import app.contacts.card.Card;
import app.contacts.card.GroupCard;

/** How a device keeps groups. */
public enum GroupStyle {

	/** Neither chosen nor seen in an upload. */
	UNKNOWN,

	/** As cards that list their members. */
	CARDS,

	/** As {@code CATEGORIES} in the members' cards. */
	CATEGORIES;

	private static final Pattern DAVX5 = Pattern.compile("DAVx5|DAVdroid");

	private static final Pattern APPLE = Pattern
		.compile("dataaccessd|AddressBook|\\b(iOS|iPadOS|macOS|Mac[ _+]OS[ _+]X)/");

	/** What an upload gives away. DAVx5 calls itself the same in both of its modes. */
	static GroupStyle shownBy(Card upload, String userAgent) {
		if (GroupCard.in(upload).isPresent()) {
			return CARDS;
		}
		return (DAVX5.matcher(userAgent).find() && !upload.fields().tags().isEmpty()) ? CATEGORIES : UNKNOWN;
	}

	/** Apple's clients and Thunderbird know one way only, and DAVx5 starts with cards. */
	boolean takesCards(String userAgent) {
		if (userAgent.contains("Thunderbird")) {
			return false;
		}
		return APPLE.matcher(userAgent).find() || this == CARDS || (this == UNKNOWN && DAVX5.matcher(userAgent).find());
	}

}
