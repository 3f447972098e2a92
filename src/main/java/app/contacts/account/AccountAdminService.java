package app.contacts.account;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

import app.contacts.audit.Action;
import app.contacts.audit.AuditLog;
import app.contacts.audit.Event;
import app.contacts.audit.Notices;
import app.contacts.database.Installation;
import app.contacts.support.PasswordRules;
import app.contacts.support.Problem;

/** What administrators do to accounts. */
@Service
@Transactional
public class AccountAdminService {

	private final Accounts accounts;

	private final Registrar registrar;

	private final AppPasswords appPasswords;

	private final PasswordEncoder encoder;

	private final Installation installation;

	private final AuditLog audit;

	private final Notices notices;

	AccountAdminService(Accounts accounts, Registrar registrar, AppPasswords appPasswords, PasswordEncoder encoder,
			Installation installation, AuditLog audit, Notices notices) {
		this.accounts = accounts;
		this.registrar = registrar;
		this.appPasswords = appPasswords;
		this.encoder = encoder;
		this.installation = installation;
		this.audit = audit;
		this.notices = notices;
	}

	@ForAdministrators
	public List<Account> list() {
		return this.accounts.all();
	}

	@ForAdministrators
	public Account get(String username) {
		return this.accounts.find(username)
			.orElseThrow(() -> new Problem(HttpStatus.NOT_FOUND, "There is no such user."));
	}

	@ForAdministrators
	public Account create(String username, @Nullable String password, Set<Role> roles) {
		return this.registrar.register(username, hash(password), roles);
	}

	/** Makes all of the changes or none. Null leaves that part as it is. */
	@ForAdministrators
	public Account update(String username, @Nullable Boolean enabled, @Nullable Set<Role> roles) {
		// Otherwise two administrators could remove each other at the same moment.
		this.installation.lock("administrators");
		Account account = get(username);
		if (roles != null && !account.origin().isLocal() && roles.contains(Role.ADMIN) != account.has(Role.ADMIN)) {
			throw Problem.conflict(
					"Whether " + account + " administers is decided by a group of " + account.origin().source() + ".");
		}
		if (Boolean.TRUE.equals(enabled) && this.accounts.isShutOut(account.id())) {
			throw Problem.conflict(account + " is no longer admitted by " + account.origin().source()
					+ ". Change that there, or make the account local.");
		}
		if (enabled != null && enabled != account.enabled()) {
			this.accounts.setEnabled(account.id(), enabled);
			this.audit
				.record(Event.of(enabled ? Action.ACCOUNT_ENABLED : Action.ACCOUNT_DISABLED).to(account.username()));
			if (enabled) {
				tellOfReturn(account);
			}
		}
		if (roles != null && !roles.equals(account.roles())) {
			this.accounts.setRoles(account.id(), roles);
			this.audit.record(Event.of(Action.ROLES_CHANGED)
				.to(account.username())
				.saying(account.roles() + " to " + new TreeSet<>(roles)));
		}
		if (!this.accounts.hasEnabledAdministrator()) {
			throw Problem.conflict(account.username()
					+ " is the last administrator with a local account. Make someone else one first.");
		}
		return get(username);
	}

	/** Ends the user's sign-ins and app passwords: a reset often follows a break-in. */
	@ForAdministrators
	public void resetPassword(String username, @Nullable String password, boolean mustChange) {
		Account account = get(username);
		account.requireLocal("password");
		this.accounts.setPassword(account.id(), hash(password), mustChange);
		this.appPasswords.deleteAll(account);
		this.audit.record(Event.of(Action.PASSWORD_RESET).to(account.username()));
		this.notices.tellUser(account.id(), "reset your password");
	}

	/** Decides whether the caller may act as this user, and records that they do. */
	@ForAdministrators
	public Account beginActingAs(String username) {
		Account account = get(username);
		if (account.has(Role.ADMIN) || !account.enabled()) {
			throw new AccessDeniedException("Nobody can act as an administrator or as a disabled user");
		}
		if (account.secondFactor() && !WayIn
			.hasSecondFactor(Objects.requireNonNull(SecurityContextHolder.getContext().getAuthentication()))) {
			throw new AccessDeniedException("Acting as a user who has a second factor takes one");
		}
		this.audit.record(Event.of(Action.ACTING_STARTED).to(account.username()));
		this.notices.tellUser(account.id(), "acted as you");
		return account;
	}

	@PreAuthorize("hasAuthority('ROLE_PREVIOUS_ADMINISTRATOR')")
	public void endActing() {
		this.audit.record(Event.of(Action.ACTING_ENDED).to(Account.current().username()));
	}

	/** A leaver would never read that their account is being used. */
	private void tellOfReturn(Account account) {
		List<Long> sids = Stream.concat(Stream.of(account.id()), account.groups().stream().map(Group::id)).toList();
		this.notices.tellOthers(this.notices.sharingWith(sids),
				"enabled the account " + account + " again, with all that is shared with it");
	}

	private String hash(@Nullable String password) {
		return Objects.requireNonNull(this.encoder.encode(PasswordRules.require(password)));
	}

}
