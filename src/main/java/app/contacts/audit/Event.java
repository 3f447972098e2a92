package app.contacts.audit;

/**
 * Something to record. It holds ids and never names of contacts or books, because
 * auditors may not be allowed to read those.
 *
 * @param subject the user or group that it was done to
 */
public record Event(Action action, String subject, String objectType, long objectId, String detail) {

	public static Event of(Action action) {
		return new Event(action, "", "", 0, "");
	}

	public Event to(String subject) {
		return new Event(this.action, subject, this.objectType, this.objectId, this.detail);
	}

	public Event on(String objectType, long objectId) {
		return new Event(this.action, this.subject, objectType, objectId, this.detail);
	}

	public Event saying(String detail) {
		return new Event(this.action, this.subject, this.objectType, this.objectId, detail);
	}

}
