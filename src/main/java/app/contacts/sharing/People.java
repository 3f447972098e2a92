package app.contacts.sharing;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;

import app.contacts.access.Recipient;
import app.contacts.account.Profile;
import app.contacts.support.Problem;

/**
 * {@code people} in the templates: names users, and suggests them. It serves one page.
 */
public final class People {

	/** A page that names more users than this gets all profiles in one statement. */
	private static final int SINGLE_LOOKUPS = 25;

	private static final int SUGGESTIONS = 8;

	private final Map<String, Profile> known = new HashMap<>();

	private final DirectoryService directory;

	People(DirectoryService directory) {
		this.directory = directory;
	}

	/** Takes "admin as ada" too, as the history and the audit log have it. */
	public String label(String usernames) {
		return usernames.isEmpty() ? ""
				: Arrays.stream(usernames.split(" as ", -1))
					.map((name) -> profile(name).label())
					.collect(Collectors.joining(" as "));
	}

	public String labelOf(Recipient recipient) {
		return recipient.isUser() ? label(recipient.name()) : recipient.name();
	}

	/** The first few of them. */
	public String labels(List<String> usernames) {
		return usernames.stream().limit(20).map(this::label).collect(Collectors.joining(", "))
				+ ((usernames.size() > 20) ? " and " + (usernames.size() - 20) + " more" : "");
	}

	/** "includes the administrator ada" for such a group, and otherwise nothing. */
	public String administratorsIn(Recipient recipient) {
		List<String> found = (recipient.kind() == Recipient.Kind.GROUP) ? this.directory.administratorsIn(recipient)
				: List.of();
		return found.isEmpty() ? "" : "includes the administrator" + ((found.size() > 1) ? "s " : " ") + labels(found);
	}

	/** What is ticked already, which stays while the next one is typed. */
	public List<Suggestion> ticked(@Nullable List<String> keys) {
		return Stream.ofNullable(keys).flatMap(List::stream).distinct().limit(100).flatMap((key) -> {
			try {
				Recipient recipient = this.directory.recipient(key);
				return Stream.of(recipient.isUser() ? Suggestion.of(profile(recipient.name()), Picking.RECIPIENTS)
						: Suggestion.of(recipient));
			}
			catch (Problem gone) {
				return Stream.empty();
			}
		}).toList();
	}

	public Offer suggest(@Nullable String typed, String picking, List<Suggestion> ticked) {
		List<Suggestion> found = this.directory.suggest(Objects.requireNonNullElse(typed, ""), Picking.valueOf(picking),
				SUGGESTIONS + 1);
		return new Offer(found.stream().limit(SUGGESTIONS).filter(Predicate.not(ticked::contains)).toList(),
				found.isEmpty(), found.size() > SUGGESTIONS);
	}

	private Profile profile(String username) {
		if (this.known.size() == SINGLE_LOOKUPS) {
			this.directory.profiles().forEach((profile) -> this.known.put(profile.username(), profile));
		}
		return this.known.computeIfAbsent(username, this.directory::profile);
	}

	/** The suggestions for what was typed. */
	public record Offer(List<Suggestion> items, boolean noMatch, boolean more) {
	}

}
