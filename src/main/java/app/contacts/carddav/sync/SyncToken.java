package app.contacts.carddav.sync;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How far a device has come. The two steps differ only while a first sync arrives in
 * parts: that needs no removals from before it began.
 *
 * @param groups whether the device was sent group cards
 */
public record SyncToken(String mark, long changesAfter, long removalsAfter, boolean groups) {

	private static final String PREFIX = "urn:x-contacts:sync:";

	private static final Pattern FORM = Pattern.compile(PREFIX + "([0-9a-f-]{36}):(\\d{1,18}):(\\d{1,18})(:g)?");

	public static Optional<SyncToken> parse(String text) {
		return Optional.of(FORM.matcher(text))
			.filter(Matcher::matches)
			.map((parts) -> new SyncToken(parts.group(1), Long.parseLong(parts.group(2)),
					Long.parseLong(parts.group(3)), parts.group(4) != null));
	}

	public String text() {
		return PREFIX + this.mark + ":" + this.changesAfter + ":" + this.removalsAfter + (this.groups ? ":g" : "");
	}

}
