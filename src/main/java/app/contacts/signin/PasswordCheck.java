package app.contacts.signin;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;

import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.authentication.DisabledException;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.stereotype.Component;

import app.contacts.account.Account;
import app.contacts.account.Accounts;
import app.contacts.audit.Action;
import app.contacts.audit.Actor;
import app.contacts.audit.AuditLog;
import app.contacts.audit.Event;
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

	private final String decoyHash;

	PasswordCheck(Accounts accounts, PasswordEncoder encoder, Throttle throttle, AuditLog audit) {
		this.accounts = accounts;
		this.encoder = encoder;
		this.throttle = throttle;
		this.audit = audit;
		this.decoyHash = Objects.requireNonNull(encoder.encode(Secrets.random()));
	}

	/**
	 * The account, or an {@link AuthenticationException} that does not tell what was
	 * wrong.
	 */
	Account verify(String typedName, Optional<Account> found, String password, SignInDetails from) {
		Optional<String> hash = found.flatMap(this.accounts::passwordHash);
		boolean right = this.throttle.attempt(typedName.strip().toLowerCase(Locale.ROOT), found, from,
				() -> matches(password, hash.orElse(this.decoyHash)) && hash.isPresent());
		if (!right) {
			// An unknown name is not recorded: it is often a password in the wrong field.
			recordFailure(found.map(Account::username).orElse(""),
					found.isPresent() ? "wrong password" : "unknown username", from);
			throw new BadCredentialsException("The username or the password is wrong.");
		}
		return requireEnabled(found.orElseThrow(), from);
	}

	Account requireEnabled(Account account, SignInDetails from) {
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
