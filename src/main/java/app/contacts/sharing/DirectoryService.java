package app.contacts.sharing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.util.StringUtils;

import app.contacts.access.Recipient;
import app.contacts.account.Account;
import app.contacts.account.Accounts;
import app.contacts.account.Group;
import app.contacts.account.Groups;
import app.contacts.account.Profile;
import app.contacts.account.Profiles;
import app.contacts.support.Problem;
import app.contacts.support.Texts;

/** The users and groups that one can share with. */
@Service
@Transactional
public class DirectoryService {

	private static final int MAX_RECIPIENTS = 100;

	private final Accounts accounts;

	private final Profiles profiles;

	private final Groups groups;

	DirectoryService(Accounts accounts, Profiles profiles, Groups groups) {
		this.profiles = profiles;
		this.accounts = accounts;
		this.groups = groups;
	}

	@PreAuthorize("isAuthenticated()")
	public Directory list() {
		return new Directory(this.accounts.usernames(true), this.groups.all());
	}

	/** A leaver's account is usually disabled by the time that someone reviews it. */
	@PreAuthorize("isAuthenticated()")
	public Directory listWithDisabled() {
		return new Directory(this.accounts.usernames(false), this.groups.all());
	}

	/** Resolves {@code user:ada}, {@code group:sales} or {@code everyone}. */
	@PreAuthorize("isAuthenticated()")
	public Recipient recipient(String key) {
		if (key.equals(Recipient.EVERYONE.key())) {
			return Recipient.EVERYONE;
		}
		String name = key.substring(key.indexOf(':') + 1);
		if (key.startsWith("user:")) {
			return Recipient.of(this.accounts.named("recipient", name));
		}
		if (key.startsWith("group:")) {
			return this.groups.find(name)
				.map(Recipient::of)
				.orElseThrow(() -> Problem.invalid("recipient", "There is no group '" + Texts.line(name, 64) + "'."));
		}
		throw Problem.invalid("recipient", "Choose a recipient: user:NAME, group:NAME or everyone.");
	}

	@PreAuthorize("isAuthenticated()")
	public Profile profile(String username) {
		return this.profiles.of(username);
	}

	@PreAuthorize("isAuthenticated()")
	public List<Profile> profiles() {
		return this.profiles.all();
	}

	/**
	 * Whoever shares with a group should know that this lets an administrator in, other
	 * than themselves.
	 */
	@PreAuthorize("isAuthenticated()")
	public List<String> administratorsIn(Recipient group) {
		return this.groups.administratorsIn(group.sid())
			.stream()
			.filter(Predicate.not(Account.current().username()::equals))
			.toList();
	}

	/** Everyone, groups and users that match the typed text, in that order. */
	@PreAuthorize("isAuthenticated()")
	public List<Suggestion> suggest(String typed, Picking picking, int limit) {
		List<Suggestion> found = new ArrayList<>();
		if (picking != Picking.USER) {
			List<String> words = typed.startsWith("user:") ? List.of(typed) : Profiles.words(withoutKind(typed));
			Stream.concat(Stream.of(Suggestion.of(Recipient.EVERYONE)), this.groups.all().stream().map(Suggestion::of))
				.filter((group) -> words.stream().allMatch(String.join(" ", Profiles.words(group.title()))::contains))
				.sorted(Comparator.comparing((group) -> !group.title().equalsIgnoreCase(typed.strip())))
				.limit(limit / 2)
				.forEach(found::add);
		}
		this.profiles.search(withoutKind(typed), picking != Picking.REVIEWED, 0, limit - found.size())
			.forEach((profile) -> found.add(Suggestion.of(profile, picking)));
		return found;
	}

	/**
	 * The ticked suggestions, and what was typed unless it was the search for one of
	 * them.
	 */
	@PreAuthorize("isAuthenticated()")
	public List<Recipient> recipients(List<String> ticked, List<String> typed) {
		if (ticked.size() + typed.size() > MAX_RECIPIENTS) {
			throw Problem.invalid("recipient", "Choose at most " + MAX_RECIPIENTS + " at once, or share with a group.");
		}
		Set<Recipient> chosen = new LinkedHashSet<>(ticked.stream().map(this::recipient).toList());
		typed.stream()
			.filter(StringUtils::hasText)
			.filter((text) -> ticked.isEmpty() || suggest(text, Picking.RECIPIENTS, MAX_RECIPIENTS).stream()
				.map(Suggestion::value)
				.noneMatch(ticked::contains))
			.forEach((text) -> chosen.add(typed(text)));
		if (chosen.isEmpty()) {
			throw Problem.invalid("recipient", "Choose whom to share with.");
		}
		return List.copyOf(chosen);
	}

	/**
	 * A key, or the whole name of exactly one user or group. A display name or an email
	 * only leads to suggestions, because anyone can give themselves any.
	 */
	@PreAuthorize("isAuthenticated()")
	public Recipient typed(String text) {
		String name = text.strip();
		if (name.equals(Recipient.EVERYONE.key()) || !withoutKind(name).equals(name)) {
			return recipient(name);
		}
		if (!Texts.line(name, name.length()).equals(name)) {
			throw Problem.invalid("A name cannot contain line breaks or control characters.");
		}
		List<Recipient> named = Stream
			.of(this.accounts.find(name).map(Recipient::of), this.groups.find(name).map(Recipient::of),
					Optional.of(Recipient.EVERYONE).filter((everyone) -> everyone.name().equalsIgnoreCase(name)))
			.flatMap(Optional::stream)
			.toList();
		if (named.size() == 1) {
			return named.get(0);
		}
		throw Problem.invalid("recipient", suggest(name, Picking.REVIEWED, 2).isEmpty()
				? "No user or group matches '" + Texts.line(name, 64) + "'." : "Choose whom you mean.");
	}

	private static String withoutKind(String typed) {
		return typed.replaceFirst("^(user|group):", "");
	}

	public record Directory(List<String> usernames, List<Group> groups) {
	}

}
