package app.contacts.outside;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

import org.springframework.security.concurrent.DelegatingSecurityContextRunnable;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

import app.contacts.account.Account;
import app.contacts.account.Accounts;
import app.contacts.account.Group;
import app.contacts.account.Origin;
import app.contacts.account.Profile;
import app.contacts.account.Profiles;
import app.contacts.account.Role;
import app.contacts.database.Installation;

/**
 * Brings accounts and groups into line with what a directory or a provider has said.
 * Changes run in turn on all nodes, and each comes with the time at which the source was
 * asked, so a slow read cannot undo a later one.
 */
@Component
public class Mirror {

	/** That of {@code AccountAdminService}, which enables accounts and sets roles too. */
	static final String LOCK = "administrators";

	private final AccountMirror mirrored;

	private final GroupMirror groups;

	private final Links links;

	private final Accounts accounts;

	private final Profiles profiles;

	private final Installation installation;

	private final TransactionTemplate transactions;

	Mirror(AccountMirror mirrored, GroupMirror groups, Links links, Accounts accounts, Profiles profiles,
			Installation installation, TransactionTemplate transactions) {
		this.mirrored = mirrored;
		this.groups = groups;
		this.links = links;
		this.accounts = accounts;
		this.profiles = profiles;
		this.installation = installation;
		this.transactions = transactions;
	}

	/**
	 * The account of someone who has just proved who they are; it may be disabled. Empty
	 * for a newcomer who is not admitted.
	 */
	public Optional<Account> signIn(Origin origin, OutsidePerson person, OffsetDateTime readAt) {
		inTurn(() -> {
			if (person.admitted() && this.links.find(origin, person.id()).isEmpty()) {
				this.mirrored.create(origin, person, readAt);
			}
			unlessNewer(origin, person.id(), readAt).ifPresent((link) -> this.mirrored.update(link, person, readAt));
		});
		return this.links.find(origin, person.id()).flatMap((link) -> this.accounts.find(link.username()));
	}

	/** The account's id at its source. */
	public Optional<String> idOf(Account account) {
		return this.links.of(account).map(Links.Link::outsideId);
	}

	/** The ids of all who have an account. */
	public Set<String> ids(Origin origin) {
		return this.links.from(origin).stream().map(Links.Link::outsideId).collect(Collectors.toSet());
	}

	/** Takes a complete list: a group that is not in it is gone. */
	public void refreshGroups(Origin origin, List<OutsideGroup> all, OffsetDateTime readAt) {
		Map<String, GroupMirror.Mirrored> known = this.groups.all(origin);
		Set<String> keys = all.stream().map((group) -> Links.key(origin, group.id())).collect(Collectors.toSet());
		// First, so that their names are free.
		known.values()
			.stream()
			.filter((group) -> group.present() && !keys.contains(group.outsideKey()))
			.forEach((gone) -> inTurn(() -> this.groups.remove(origin, gone.outsideKey(), readAt)));
		for (OutsideGroup group : all) {
			GroupMirror.Mirrored before = known.get(Links.key(origin, group.id()));
			if (before == null || !before.matches(group)) {
				inTurn(() -> this.groups.update(origin, group, readAt));
			}
		}
	}

	/** Whoever was asked for and not found is gone. Writes only what has changed. */
	public void refreshPeople(Origin origin, Set<String> asked, List<OutsidePerson> found, OffsetDateTime readAt) {
		Map<String, OutsidePerson> people = index(found, OutsidePerson::id);
		Map<String, Account> byName = index(this.accounts.all(), Account::username);
		Set<Profile> current = Set.copyOf(this.profiles.all());
		Map<String, GroupMirror.Mirrored> known = this.groups.all(origin);
		for (Links.Link link : this.links.from(origin)) {
			Account account = byName.get(link.username());
			OutsidePerson person = people.get(link.outsideId());
			if (account == null || !asked.contains(link.outsideId())) {
				continue;
			}
			if (person == null || !person.admitted()) {
				if (account.enabled() || account.has(Role.ADMIN) || !GroupMirror.outsideGroups(account).isEmpty()) {
					inTurn(() -> unlessNewer(origin, link.outsideId(), readAt)
						.ifPresent((now) -> this.mirrored.shutOut(now, readAt)));
				}
			}
			else if (link.shutOut() || !link.passwordMark().equals(person.passwordMark())
					|| !current.contains(person.profile(account.username()))
					|| !hasSameAccess(account, person, known)) {
				inTurn(() -> unlessNewer(origin, link.outsideId(), readAt)
					.ifPresent((now) -> this.mirrored.update(now, person, readAt)));
			}
		}
	}

	private static boolean hasSameAccess(Account account, OutsidePerson person,
			Map<String, GroupMirror.Mirrored> known) {
		Set<Long> wanted = person.groups()
			.stream()
			.map((group) -> known.get(Links.key(account.origin(), group.id())))
			.map((group) -> (group != null) ? group.id() : 0)
			.collect(Collectors.toSet());
		return account.has(Role.ADMIN) == person.administrator() && wanted
			.equals(GroupMirror.outsideGroups(account).stream().map(Group::id).collect(Collectors.toSet()));
	}

	private Optional<Links.Link> unlessNewer(Origin origin, String id, OffsetDateTime readAt) {
		return this.links.find(origin, id).filter((link) -> !link.readAt().isAfter(readAt));
	}

	/** In the server's name, whoever's request set it off. */
	private void inTurn(Runnable change) {
		new DelegatingSecurityContextRunnable(() -> this.transactions.executeWithoutResult((transaction) -> {
			this.installation.lock(LOCK);
			change.run();
		}), SecurityContextHolder.createEmptyContext()).run();
	}

	private static <T> Map<String, T> index(List<T> items, Function<T, String> key) {
		return items.stream().collect(Collectors.toMap(key, Function.identity(), (first, second) -> first));
	}

}
