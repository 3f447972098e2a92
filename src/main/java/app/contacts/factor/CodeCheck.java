package app.contacts.factor;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;

import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

import app.contacts.account.Account;
import app.contacts.audit.Action;
import app.contacts.audit.Actor;
import app.contacts.audit.AuditLog;
import app.contacts.audit.Event;
import app.contacts.support.Texts;
import app.contacts.support.Timestamps;

/**
 * Checks a code and uses it up. Wrong ones count for the account, wherever they come
 * from: only someone who has the password gets to guess, and six digits would not
 * withstand many addresses.
 */
@Component
class CodeCheck {

	private static final int FREE_GUESSES = 5;

	private static final Duration FIRST_PAUSE = Duration.ofSeconds(30);

	private static final Duration LONGEST_PAUSE = Duration.ofHours(1);

	private final SecondFactors factors;

	private final AuditLog audit;

	private final TransactionTemplate transactions;

	CodeCheck(SecondFactors factors, AuditLog audit, TransactionTemplate transactions) {
		this.factors = factors;
		this.audit = audit;
		this.transactions = transactions;
	}

	/** Call it outside any transaction, so that a wrong code stays counted. */
	Verdict check(Account account, String typed, String address) {
		return Objects.requireNonNull(this.transactions.execute((transaction) -> this.factors.lock(account)
			.map((state) -> decide(account, state, typed, address))
			.orElseGet(() -> new Verdict(false, "This account has no second factor any more."))));
	}

	private Verdict decide(Account account, SecondFactors.State state, String typed, String address) {
		// A recovery code cannot be guessed, so a right one never has to wait.
		if (this.factors.useRecoveryCode(account, typed)) {
			this.factors.save(account, state.lastStep(), 0, Duration.ZERO);
			return new Verdict(true, "a recovery code (" + this.factors.recoveryCodesLeft(account) + " left)");
		}
		Duration wait = Duration.between(Timestamps.now(), state.blockedUntil());
		if (state.wrongCodes() >= FREE_GUESSES && !wait.isNegative()) {
			return new Verdict(false,
					"Too many wrong codes. Try again in " + inWords(wait) + ", or use a recovery code.");
		}
		OptionalLong step = state.key().stepOf(typed, Instant.now());
		if (step.isPresent() && step.getAsLong() > state.lastStep()) {
			this.factors.save(account, step.getAsLong(), 0, Duration.ZERO);
			return new Verdict(true, "a one-time code");
		}
		this.factors.save(account, state.lastStep(), state.wrongCodes() + 1, pauseAfter(state.wrongCodes() + 1));
		this.audit.record(new Actor("", "", address),
				Event.of(Action.SIGN_IN_FAILED)
					.to(account.username())
					.saying("the right password, but " + (step.isPresent() ? "a used code" : "a wrong code")));
		return new Verdict(false, step.isPresent() ? "This code has been used. Wait for your app to show the next one."
				: "This code is wrong, or no longer good.");
	}

	private static Duration pauseAfter(int wrongCodes) {
		if (wrongCodes < FREE_GUESSES) {
			return Duration.ZERO;
		}
		Duration doubled = FIRST_PAUSE.multipliedBy(1L << Math.min(wrongCodes - FREE_GUESSES, 16));
		return Collections.min(List.of(doubled, LONGEST_PAUSE));
	}

	private static String inWords(Duration wait) {
		return (wait.toMinutes() < 1) ? Texts.count(wait.toSeconds() + 1, "second")
				: Texts.count(wait.toMinutes() + 1, "minute");
	}

	/** With the kind of code that was accepted, or with what to tell the user. */
	record Verdict(boolean accepted, String text) {
	}

}
