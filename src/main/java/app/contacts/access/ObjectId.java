package app.contacts.access;

import java.io.Serializable;
import java.util.Set;

import org.springframework.security.acls.domain.ObjectIdentityImpl;
import org.springframework.security.acls.model.ObjectIdentity;

import app.contacts.audit.Action;
import app.contacts.audit.Event;

/** A book or a contact. Its number is also the key of its row in acl_object_identity. */
public sealed interface ObjectId extends Guarded, Serializable permits BookId, ContactId {

	static ObjectId of(String type, long value) {
		return switch (type) {
			case BookId.TYPE -> new BookId(value);
			case ContactId.TYPE -> new ContactId(value);
			default -> throw new IllegalArgumentException("No such type of object: " + type);
		};
	}

	static ObjectId of(ObjectIdentity identity) {
		return of(identity.getType(), ((Number) identity.getIdentifier()).longValue());
	}

	long value();

	/** The name in acl_class. It is no Java class name, so classes can be renamed. */
	String type();

	/** The key of {@link #type()} in acl_class. */
	long classId();

	/** The permissions that mean something on this kind of object. */
	Set<Right> rights();

	@Override
	default ObjectId id() {
		return this;
	}

	default ObjectIdentity identity() {
		return new ObjectIdentityImpl(type(), value());
	}

	/** Where its page is. */
	default String path() {
		return "/" + type() + "s/" + value();
	}

	default Event event(Action action) {
		return Event.of(action).on(type(), value());
	}

}
