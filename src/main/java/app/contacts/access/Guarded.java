package app.contacts.access;

/** Something that {@code hasPermission} can be asked about. */
public interface Guarded {

	/** The book or contact whose access list decides. */
	ObjectId id();

}
