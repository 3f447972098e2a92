package app.contacts.account;

import java.util.EnumSet;
import java.util.List;

import org.jspecify.annotations.Nullable;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

import app.contacts.audit.Action;
import app.contacts.audit.AuditLog;
import app.contacts.audit.AuditRecord;
import app.contacts.audit.Event;
import app.contacts.support.Problem;
import app.contacts.support.Texts;

/** What users do to their own account. */
@Service
@Transactional
public class OwnAccountService {

	private static final int MAX_APP_PASSWORDS = 100;

	private final AppPasswords appPasswords;

	private final Accounts accounts;

	private final Profiles profiles;

	private final AuditLog audit;

	OwnAccountService(AppPasswords appPasswords, Accounts accounts, Profiles profiles, AuditLog audit) {
		this.accounts = accounts;
		this.appPasswords = appPasswords;
		this.profiles = profiles;
		this.audit = audit;
	}

	@PreAuthorize("#account.username == principal.username")
	public Profile profile(Account account) {
		return this.profiles.of(account.username());
	}

	/** Null leaves that part as it is. */
	@ChangesOwnCredentials
	public Profile updateProfile(Account account, @Nullable String displayName, @Nullable String email) {
		return this.profiles.update(account, displayName, email);
	}

	@PreAuthorize("#account.username == principal.username")
	public List<AppPassword> appPasswords(Account account) {
		return this.appPasswords.of(account);
	}

	@ChangesOwnCredentials
	public AppPassword.Issued createAppPassword(Account account, @Nullable String typedName, boolean readOnly) {
		String name = Texts.requireName("name", typedName, 100);
		this.accounts.lockUnchanged(account);
		if (this.appPasswords.of(account).size() >= MAX_APP_PASSWORDS) {
			throw Problem.conflict("You have " + MAX_APP_PASSWORDS + " app passwords. Revoke one first.");
		}
		this.audit.record(Event.of(Action.APP_PASSWORD_CREATED).to(account.username()).saying(name));
		return this.appPasswords.insert(account, name, readOnly);
	}

	/** An app password that opens the birthday calendar, and nothing else. */
	@ChangesOwnCredentials
	public AppPassword.Issued createCalendarLink(Account account, @Nullable String typedName) {
		AppPassword.Issued issued = createAppPassword(account, typedName, true);
		this.appPasswords.limitToCalendar(issued.id());
		return issued;
	}

	@ChangesOwnCredentials
	public void revokeAppPassword(Account account, long id) {
		AppPassword revoked = this.appPasswords.of(account)
			.stream()
			.filter((own) -> own.id() == id)
			.findFirst()
			.orElseThrow(Problem::notFound);
		this.appPasswords.delete(revoked);
		this.audit.record(Event.of(Action.APP_PASSWORD_REVOKED).to(account.username()).saying(revoked.name()));
	}

	@PreAuthorize("#account.username == principal.username")
	public List<AuditRecord> recentSignIns(Account account) {
		return this.audit.latestFor(account.username(), EnumSet.of(Action.SIGNED_IN, Action.SIGN_IN_FAILED), 15);
	}

	/** Apart from the sign-ins, so that those cannot push these off the page. */
	@PreAuthorize("#account.username == principal.username")
	public List<AuditRecord> doneToAccount(Account account) {
		return this.audit.latestFor(account.username(),
				EnumSet.of(Action.ACTING_STARTED, Action.ACTING_ENDED, Action.HANDED_OVER, Action.PASSWORD_RESET,
						Action.ROLES_CHANGED, Action.PROFILE_CHANGED, Action.ACCOUNT_DISABLED, Action.ACCOUNT_ENABLED,
						Action.SECOND_FACTOR_SET_UP, Action.SECOND_FACTOR_REMOVED, Action.SECOND_FACTOR_RESET,
						Action.RECOVERY_CODES_REPLACED, Action.ACCOUNT_LINKED, Action.ACCOUNT_UNLINKED, Action.INVITED,
						Action.INVITATION_ACCEPTED),
				50);
	}

}
