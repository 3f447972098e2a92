package app.contacts.factor;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;

import org.jspecify.annotations.Nullable;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionTemplate;

import app.contacts.account.Account;
import app.contacts.account.Accounts;
import app.contacts.account.ChangesOwnCredentials;
import app.contacts.account.ForAdministrators;
import app.contacts.account.Origin;
import app.contacts.audit.Action;
import app.contacts.audit.Actor;
import app.contacts.audit.AuditLog;
import app.contacts.audit.Event;
import app.contacts.audit.Notices;
import app.contacts.signin.PasswordService;
import app.contacts.signin.SignInDetails;
import app.contacts.support.Problem;

/**
 * Setting up and removing a second factor. Either ends all sign-ins of the account, so
 * that each one that is open has passed the factor that the account has now.
 */
@Service
public class SecondFactorService {

	private final SecondFactors factors;

	private final CodeCheck codes;

	private final Accounts accounts;

	private final PasswordService passwords;

	private final AuditLog audit;

	private final Notices notices;

	private final TransactionTemplate transactions;

	SecondFactorService(SecondFactors factors, CodeCheck codes, Accounts accounts, PasswordService passwords,
			AuditLog audit, Notices notices, TransactionTemplate transactions) {
		this.factors = factors;
		this.codes = codes;
		this.accounts = accounts;
		this.passwords = passwords;
		this.audit = audit;
		this.notices = notices;
		this.transactions = transactions;
	}

	@PreAuthorize("#account.username == principal.username")
	public int recoveryCodesLeft(Account account) {
		return this.factors.recoveryCodesLeft(account);
	}

	/** Takes the password, or anyone at an open browser could lock its user out. */
	@ChangesOwnCredentials
	public Enrolment begin(Account account, String password, SignInDetails from) {
		if (account.origin() == Origin.OPENID) {
			throw Problem.conflict("You sign in at the OpenID provider. Set up a second factor there.");
		}
		if (account.secondFactor()) {
			throw Problem.conflict("You have a second factor already. Turn it off first.");
		}
		this.passwords.confirm(account, password, from);
		return Enrolment.begin(account);
	}

	@ChangesOwnCredentials
	@Transactional
	public SetUp finish(Account account, @Nullable Enrolment enrolment, String code) {
		if (enrolment == null || !enrolment.isOpenTo(account)) {
			throw Problem.conflict(account.secondFactor() ? "Your second factor is on already."
					: "Setting up has taken too long. Please begin again.");
		}
		long step = enrolment.key()
			.stepOf(code, Instant.now())
			.orElseThrow(() -> Problem.invalid("code",
					"This is not the code for this key. If the next one fails too, check your phone's clock."));
		this.accounts.lockUnchanged(account);
		this.factors.add(account, enrolment.key(), step);
		return new SetUp(endSignIns(account, Action.SECOND_FACTOR_SET_UP), this.factors.replaceRecoveryCodes(account));
	}

	@ChangesOwnCredentials
	public List<String> replaceRecoveryCodes(Account account, String code) {
		return withCode(account, code, () -> {
			this.audit.record(Event.of(Action.RECOVERY_CODES_REPLACED).to(account.username()));
			return this.factors.replaceRecoveryCodes(account);
		});
	}

	/** Returns the account with its new stamp. */
	@ChangesOwnCredentials
	public Account turnOff(Account account, String code) {
		return withCode(account, code, () -> {
			this.factors.remove(account);
			return endSignIns(account, Action.SECOND_FACTOR_REMOVED);
		});
	}

	/** For someone else, who has lost both the phone and the recovery codes. */
	@ForAdministrators
	@Transactional
	public void reset(Account account) {
		if (account.id() == Account.current().id()) {
			throw Problem.conflict("Turn your own second factor off on the page My account, with a code.");
		}
		// Locks the account before the factor, as its user's changes do.
		this.accounts.endSignIns(account.id());
		if (!this.factors.remove(account)) {
			throw Problem.conflict(account.username() + " has no second factor.");
		}
		this.audit.record(Event.of(Action.SECOND_FACTOR_RESET).to(account.username()));
		this.notices.tellUser(account.id(), "reset your second factor, so your password alone signs you in");
	}

	private <T> T withCode(Account account, String code, Supplier<T> change) {
		CodeCheck.Verdict verdict = this.codes.check(account, code, Actor.current().address());
		if (!verdict.accepted()) {
			throw Problem.invalid("code", verdict.text());
		}
		return Objects.requireNonNull(this.transactions.execute((transaction) -> {
			this.accounts.lockUnchanged(account);
			return change.get();
		}));
	}

	private Account endSignIns(Account account, Action why) {
		this.accounts.endSignIns(account.id());
		this.audit.record(Event.of(why).to(account.username()));
		return this.accounts.loadUserByUsername(account.username());
	}

	/** The account with its new stamp, and the codes that are shown only now. */
	public record SetUp(Account account, List<String> recoveryCodes) {
	}

}
