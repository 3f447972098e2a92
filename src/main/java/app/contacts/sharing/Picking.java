package app.contacts.sharing;

/** What a field for people asks for. */
public enum Picking {

	/** Any number of enabled users and groups, or everyone. */
	RECIPIENTS,

	/**
	 * One of those, or a disabled user, as a leaver usually is by the time of a review.
	 */
	REVIEWED,

	/** One enabled user. */
	USER

}
