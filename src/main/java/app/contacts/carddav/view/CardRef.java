package app.contacts.carddav.view;

/** A member that is yet to be loaded, with its card's length in characters. */
public record CardRef(long contact, int size) {

	boolean isGroup() {
		return this.contact < 0;
	}

}
