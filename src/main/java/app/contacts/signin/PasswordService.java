package app.contacts.signin;

import java.util.Objects;
import java.util.Optional;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

import app.contacts.account.Account;
import app.contacts.account.Accounts;
import app.contacts.account.AppPasswords;
import app.contacts.account.ChangesOwnCredentials;
import app.contacts.audit.Action;
import app.contacts.audit.AuditLog;
import app.contacts.audit.Event;
import app.contacts.support.PasswordRules;
import app.contacts.support.Problem;

/** Changing one's own password. */
@Service
public class PasswordService {

	private final Accounts accounts;

	private final AppPasswords appPasswords;

	private final PasswordCheck passwords;

	private final KnownDevices devices;

	private final PasswordEncoder encoder;

	private final AuditLog audit;

	private final TransactionTemplate transactions;

	PasswordService(Accounts accounts, AppPasswords appPasswords, PasswordCheck passwords, KnownDevices devices,
			PasswordEncoder encoder, AuditLog audit, TransactionTemplate transactions) {
		this.accounts = accounts;
		this.appPasswords = appPasswords;
		this.passwords = passwords;
		this.devices = devices;
		this.encoder = encoder;
		this.audit = audit;
		this.transactions = transactions;
	}

	/**
	 * Ends every session and remember-me cookie of the account.
	 * @return the account with its new stamp, with which the caller can stay signed in
	 */
	@ChangesOwnCredentials
	public Account change(Account account, String current, String next, SignInDetails from) {
		return change(account, current, next, false, from);
	}

	/** The same, for someone who fears that an intruder has made app passwords. */
	@ChangesOwnCredentials
	public Account change(Account account, String current, String next, boolean endAppPasswords, SignInDetails from) {
		account.requireLocal("password");
		// Before the transaction, so that a wrong password stays counted.
		confirm(account, current, from);
		if (PasswordRules.require(next).equals(current)) {
			throw Problem.invalid("password", "The new password must differ from the current one.");
		}
		String hash = Objects.requireNonNull(this.encoder.encode(next));
		return Objects.requireNonNull(this.transactions.execute((transaction) -> {
			this.accounts.lockUnchanged(account);
			this.accounts.setPassword(account.id(), hash, false);
			if (endAppPasswords) {
				this.appPasswords.deleteAll(account);
			}
			this.audit.record(Event.of(Action.PASSWORD_CHANGED)
				.to(account.username())
				.saying(endAppPasswords ? "and revoked all app passwords" : ""));
			return this.accounts.loadUserByUsername(account.username());
		}));
	}

	/**
	 * Asks for the password again, for a step that an open session alone may not take.
	 */
	@ChangesOwnCredentials
	public void confirm(Account account, String current, SignInDetails from) {
		try {
			this.passwords.verify(account.username(), Optional.of(account), current, from);
		}
		catch (AuthenticationException wrong) {
			throw Problem.invalid("currentPassword", (wrong instanceof TooManyAttempts)
					? String.valueOf(wrong.getMessage()) : "This is not your current password.");
		}
	}

	/** For the browser that stays signed in when all others are signed out. */
	@ChangesOwnCredentials
	public void markDevice(Account account, HttpServletRequest request, HttpServletResponse response) {
		this.devices.mark(account, request, response);
	}

}
