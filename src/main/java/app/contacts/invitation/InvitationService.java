package app.contacts.invitation;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Optional;

import org.springframework.http.HttpStatus;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

import app.contacts.account.Account;
import app.contacts.account.AccountAdminService;
import app.contacts.account.Accounts;
import app.contacts.account.ForAdministrators;
import app.contacts.account.Role;
import app.contacts.account.UserService;
import app.contacts.audit.Action;
import app.contacts.audit.Actor;
import app.contacts.audit.AuditLog;
import app.contacts.audit.Event;
import app.contacts.support.PasswordRules;
import app.contacts.support.Problem;
import app.contacts.support.Secrets;
import app.contacts.support.Timestamps;

/**
 * Until its link is used, an account has a password that nobody knows. Using the link
 * signs nobody in, so a second factor is still asked for.
 */
@Service
@Transactional
public class InvitationService {

	private static final Duration GOOD_FOR = Duration.ofDays(7);

	private final Invitations invitations;

	private final UserService users;

	private final AccountAdminService administration;

	private final Accounts accounts;

	private final PasswordEncoder encoder;

	private final AuditLog audit;

	InvitationService(Invitations invitations, UserService users, AccountAdminService administration, Accounts accounts,
			PasswordEncoder encoder, AuditLog audit) {
		this.invitations = invitations;
		this.users = users;
		this.administration = administration;
		this.accounts = accounts;
		this.encoder = encoder;
		this.audit = audit;
	}

	@ForAdministrators
	public Issued inviteNew(String username, String displayName, String email) {
		return issue(
				this.users.create(username, Secrets.random(), EnumSet.of(Role.USER), displayName, email).account());
	}

	/**
	 * The administrator could use the link, so making it is a reset of the password, with
	 * that one's notice to the user.
	 */
	@ForAdministrators
	public Issued inviteAgain(Account account) {
		if (account.id() == Account.current().id()) {
			throw Problem.conflict("Change your own password on the page My account.");
		}
		if (!account.origin().isLocal()) {
			throw Problem
				.conflict("This account comes from " + account.origin().source() + ", and has no password here.");
		}
		if (!account.enabled()) {
			throw Problem.conflict("Enable the account first.");
		}
		this.administration.resetPassword(account.username(), Secrets.random(), false);
		return issue(this.administration.get(account.username()));
	}

	/** Empty unless the account has a link that works. */
	@ForAdministrators
	public Optional<OffsetDateTime> openUntil(Account account) {
		return this.invitations.expiry(account);
	}

	@ForAdministrators
	public void withdraw(Account account) {
		if (!this.invitations.delete(account)) {
			throw Problem.conflict("The link has been used or withdrawn already.");
		}
		this.audit.record(Event.of(Action.INVITATION_WITHDRAWN).to(account.username()));
	}

	/** The username that the link is for. Asking does not use it up. */
	@PreAuthorize("permitAll")
	public String invitee(String token) {
		return this.invitations.usernameFor(token).orElseThrow(InvitationService::gone);
	}

	@PreAuthorize("permitAll")
	public String accept(String token, String password, String address) {
		this.invitations.lockAccountOf(token);
		Account account = this.accounts.loadUserByUsername(invitee(token));
		String hash = Objects.requireNonNull(this.encoder.encode(PasswordRules.require(password)));
		if (!this.invitations.delete(account)) {
			throw gone();
		}
		this.accounts.setPassword(account.id(), hash, false);
		this.audit.record(new Actor(account.username(), "", address),
				Event.of(Action.INVITATION_ACCEPTED).to(account.username()));
		return account.username();
	}

	private Issued issue(Account account) {
		Issued issued = new Issued(account.username(), Secrets.random(), Timestamps.now().plus(GOOD_FOR));
		this.invitations.put(account, issued.token(), issued.expiry());
		this.audit.record(Event.of(Action.INVITED).to(account.username()));
		return issued;
	}

	private static Problem gone() {
		return new Problem(HttpStatus.GONE,
				"This link has been used, has expired, or is not complete. Ask your administrator for a new one.");
	}

	/** The token is known only now. */
	public record Issued(String username, String token, OffsetDateTime expiry) {
	}

}
