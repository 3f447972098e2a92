package app.contacts.signin;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;

import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.authentication.CredentialsExpiredException;
import org.springframework.security.authentication.DisabledException;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.stereotype.Component;

import app.contacts.account.Account;
import app.contacts.account.Accounts;
import app.contacts.account.Origin;
import app.contacts.account.Profiles;
import app.contacts.audit.Action;
import app.contacts.audit.Actor;
import app.contacts.audit.AuditLog;
import app.contacts.audit.Event;
import app.contacts.outside.AppPasswordPause;
import app.contacts.support.Secrets;

/**
 * Checks an account's own password: throttled, audited, and as slow for unknown names.
 */
@Component
public class PasswordCheck {

	private static final Duration TRUSTED_FOR = Duration.ofMinutes(10);

	/**
	 * Scripts and phones send the password with every request, and bcrypt is slow on
	 * purpose. The keys depend on the stored hash, so a new password leaves them useless.
	 */
	private final Recent verified = new Recent(TRUSTED_FOR);

	private final String cacheKey = Secrets.random();

	private final Accounts accounts;

	private final PasswordEncoder encoder;

	private final Throttle throttle;

	private final AuditLog audit;

	private final Optional<DirectoryPasswords> directory;

	private final AppPasswordPause pause;

	private final String decoyHash;

	PasswordCheck(Accounts accounts, PasswordEncoder encoder, Throttle throttle, AuditLog audit,
			Optional<DirectoryPasswords> directory, AppPasswordPause pause) {
		this.directory = directory;
		this.pause = pause;
		this.accounts = accounts;
		this.encoder = encoder;
		this.throttle = throttle;
		this.audit = audit;
		this.decoyHash = Objects.requireNonNull(encoder.encode(Secrets.random()));
	}

	/**
	 * Whoever has this name and password, here or else in the directory; or an
	 * {@link AuthenticationException} that does not tell what was wrong.
	 * @param repeated whether the caller sends the password with every request
	 */
	Account signIn(String typedName, Optional<Account> found, String password, SignInDetails from, boolean repeated) {
		return check(typedName, found, from,
				() -> this.directory.filter((known) -> repeated)
					.flatMap((known) -> known.recall(typedName, password))
					.or(() -> local(found, password))
					.or(() -> inDirectory(typedName, found, password)));
	}

	/** The same for this one account: a namesake's password will not do. */
	Account verify(String typedName, Optional<Account> found, String password, SignInDetails from) {
		return check(typedName, found, from,
				() -> found.flatMap((account) -> (account.origin() == Origin.DIRECTORY)
						? inDirectory(typedName, found, password).filter((owner) -> owner.id() == account.id())
						: local(found, password)));
	}

	/** For an account whose app password was given. */
	Account requireUnpaused(Account account, SignInDetails from) {
		this.pause.reason(requireEnabled(account, from)).ifPresent((reason) -> {
			recordFailure(account.username(), "its app passwords are paused", from);
			throw new CredentialsExpiredException(reason);
		});
		return account;
	}

	private Account check(String typedName, Optional<Account> found, SignInDetails from,
			Supplier<Optional<Account>> owner) {
		// Folded as a directory folds it, or each spelling would have a count of its own.
		Optional<Account> right = this.throttle.attempt(String.join(" ", Profiles.words(typedName)), found, from,
				owner);
		if (right.isEmpty()) {
			// An unknown name is not recorded: it is often a password in the wrong field.
			recordFailure(found.map(Account::username).orElse(""),
					found.isPresent() ? "wrong password" : "unknown username", from);
			throw new BadCredentialsException("The username or the password is wrong.");
		}
		return requireEnabled(right.get(), from);
	}

	private Optional<Account> local(Optional<Account> found, String password) {
		Optional<String> hash = found.flatMap(this.accounts::passwordHash);
		return (matches(password, hash.orElse(this.decoyHash)) && hash.isPresent()) ? found : Optional.empty();
	}

	private Optional<Account> inDirectory(String typedName, Optional<Account> found, String password) {
		try {
			return this.directory.flatMap((known) -> known.check(typedName, found, password));
		}
		catch (DirectoryPasswords.Unavailable outage) {
			// A wrong local password must count, or an outage would allow endless
			// guesses.
			if (found.filter((account) -> account.origin().isLocal()).isPresent()) {
				return Optional.empty();
			}
			throw outage;
		}
	}

	private Account requireEnabled(Account account, SignInDetails from) {
		if (!account.enabled()) {
			recordFailure(account.username(), "the account is disabled", from);
			throw new DisabledException("This account is disabled. Ask an administrator.");
		}
		return account;
	}

	private boolean matches(String password, String hash) {
		String proof = Secrets.sign(this.cacheKey, hash + " " + password);
		if (this.verified.contains(proof)) {
			return true;
		}
		// Bcrypt would ignore all that follows the 72nd byte.
		boolean right = password.getBytes(StandardCharsets.UTF_8).length <= 72 && this.encoder.matches(password, hash);
		if (right) {
			this.verified.add(proof);
		}
		return right;
	}

	private void recordFailure(String username, String why, SignInDetails from) {
		this.audit.record(new Actor("", "", from.getRemoteAddress()),
				Event.of(Action.SIGN_IN_FAILED).to(username).saying(why));
	}

}
