package app.contacts.outside;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;

import app.contacts.account.Origin;

/** A directory or a provider that is switched on, as an administrator sees it. */
public interface Source {

	Origin origin();

	String address();

	/**
	 * Asks the server, and changes nothing.
	 * @param name someone to look up, or empty
	 */
	List<Finding> test(String name);

	/** Reads all accounts and groups again, if this kind of source can be read. */
	default void refresh() {
	}

	default Optional<Refresh> lastRefresh() {
		return Optional.empty();
	}

	record Refresh(OffsetDateTime time, Finding outcome) {
	}

}
