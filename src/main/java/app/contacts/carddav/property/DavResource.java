package app.contacts.carddav.property;

import java.util.function.Supplier;

import org.jspecify.annotations.Nullable;

import app.contacts.carddav.view.DavPath;
import app.contacts.carddav.view.ServedCard;

/**
 * What is at an address.
 *
 * @param card null above the cards
 */
public record DavResource(DavPath path, Supplier<DavProperties> description, @Nullable ServedCard card) {

	/** Built only now, since a list of ETags needs none. */
	public DavProperties properties() {
		return this.description.get();
	}

}
