package app.contacts.outside;

import java.time.OffsetDateTime;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

import org.springframework.stereotype.Component;

import app.contacts.account.Account;
import app.contacts.account.Accounts;
import app.contacts.account.Origin;
import app.contacts.account.Profiles;
import app.contacts.account.Registrar;
import app.contacts.account.Role;
import app.contacts.audit.Action;
import app.contacts.audit.AuditLog;
import app.contacts.audit.Event;
import app.contacts.support.Texts;

/** The accounts that come from outside. Callers hold {@link Mirror}'s lock. */
@Component
class AccountMirror {

	private final Accounts accounts;

	private final Registrar registrar;

	private final Profiles profiles;

	private final Links links;

	private final GroupMirror groups;

	private final AuditLog audit;

	AccountMirror(Accounts accounts, Registrar registrar, Profiles profiles, Links links, GroupMirror groups,
			AuditLog audit) {
		this.accounts = accounts;
		this.registrar = registrar;
		this.profiles = profiles;
		this.links = links;
		this.groups = groups;
		this.audit = audit;
	}

	/** An account for a newcomer: "ada", else "ada2". */
	void create(Origin origin, OutsidePerson person, OffsetDateTime readAt) {
		String name = person.wantedName();
		for (int n = 2; this.accounts.find(name).isPresent(); n++) {
			name = Texts.line(person.wantedName(), 64 - String.valueOf(n).length()) + n;
		}
		Account account = this.registrar.register(name, "", EnumSet.of(Role.USER));
		this.accounts.setOrigin(account.id(), origin);
		this.links.save(this.accounts.loadUserByUsername(name), person, false, readAt);
		this.audit
			.record(Event.of(Action.ACCOUNT_LINKED).to(name).saying("to " + person.name() + " in " + origin.source()));
	}

	/** What an administrator has disabled here stays disabled. */
	void update(Links.Link link, OutsidePerson person, OffsetDateTime readAt) {
		if (!person.admitted()) {
			shutOut(link, readAt);
			return;
		}
		Account account = this.accounts.loadUserByUsername(link.username());
		if (link.shutOut()) {
			this.accounts.setEnabled(account.id(), true);
			this.audit.record(Event.of(Action.ACCOUNT_ENABLED)
				.to(account.username())
				.saying("admitted again by " + account.origin().source()));
		}
		if (!link.passwordMark().equals(person.passwordMark())) {
			// As with a local password, every session and cookie ends.
			this.accounts.endSignIns(account.id());
			this.audit.record(
					Event.of(Action.PASSWORD_CHANGED).to(account.username()).saying("in " + account.origin().source()));
		}
		this.profiles.mirror(account, person.profile(account.username()));
		this.groups.setMemberships(account,
				person.groups()
					.stream()
					.flatMap((group) -> this.groups.update(account.origin(), group, readAt).stream())
					.toList());
		setAdministrator(account, person.administrator());
		this.links.save(account, person, false, readAt);
	}

	void shutOut(Links.Link link, OffsetDateTime readAt) {
		Account account = this.accounts.loadUserByUsername(link.username());
		strip(account);
		if (account.enabled()) {
			this.accounts.setEnabled(account.id(), false);
			this.links.markShutOut(account, readAt);
			this.audit.record(Event.of(Action.ACCOUNT_DISABLED)
				.to(account.username())
				.saying("no longer admitted by " + account.origin().source()));
		}
	}

	/** Takes away all that the source gave. */
	void strip(Account account) {
		this.groups.setMemberships(account, List.of());
		setAdministrator(account, false);
	}

	void setAdministrator(Account account, boolean administrator) {
		if (account.has(Role.ADMIN) != administrator) {
			Set<Role> roles = new TreeSet<>(account.roles());
			roles.remove(Role.ADMIN);
			if (administrator) {
				roles.add(Role.ADMIN);
			}
			this.accounts.setRoles(account.id(), roles);
			this.audit
				.record(Event.of(Action.ROLES_CHANGED).to(account.username()).saying(account.roles() + " to " + roles));
		}
	}

}
