package app.contacts.account;

import java.io.Serializable;

/** A named set of users. Its id is also the id of its SID. */
public record Group(long id, String name, Origin origin) implements Serializable {

	/** A local group. */
	public Group(long id, String name) {
		this(id, name, Origin.LOCAL);
	}

	/** Built from the id, so that a new group with an old name inherits nothing. */
	public String authority() {
		return "GROUP_" + this.id;
	}

}
