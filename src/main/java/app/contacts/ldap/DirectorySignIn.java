package app.contacts.ldap;

import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Pattern;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.util.ConcurrentLruCache;

import app.contacts.account.Account;
import app.contacts.account.Accounts;
import app.contacts.account.Origin;
import app.contacts.outside.Mirror;
import app.contacts.outside.OutsidePerson;
import app.contacts.settings.LdapSettings;
import app.contacts.signin.DirectoryPasswords;
import app.contacts.support.Secrets;
import app.contacts.support.Timestamps;

/**
 * Finds someone in the directory and binds as them. Not the stock provider, whose
 * principal is the name as typed and which turns every group into a role.
 */
final class DirectorySignIn implements DirectoryPasswords {

	private static final Logger log = LoggerFactory.getLogger(DirectorySignIn.class);

	private static final Duration REST = Duration.ofSeconds(15);

	/** Some servers end a password at a NUL, and take an empty one as anonymous. */
	private static final Pattern PASSWORD = Pattern.compile("[^\\x00]{1,1024}");

	private static final Pattern NAME = Pattern.compile("\\P{C}{1,256}");

	/** Scripts and phones send the password with every request. */
	private final ConcurrentLruCache<String, AtomicReference<Accepted>> accepted = new ConcurrentLruCache<>(4_096,
			(proof) -> new AtomicReference<>());

	private final String proofKey = Secrets.random();

	private final Directory directory;

	private final Mirror mirror;

	private final Accounts accounts;

	private final LdapSettings settings;

	/**
	 * After a time-out. Checks from one address run in turn, so an office's phones would
	 * otherwise keep its local accounts waiting.
	 */
	private volatile Instant restingUntil = Instant.MIN;

	DirectorySignIn(Directory directory, Mirror mirror, Accounts accounts, LdapSettings settings) {
		this.directory = directory;
		this.mirror = mirror;
		this.accounts = accounts;
		this.settings = settings;
	}

	@Override
	public Optional<Account> check(String typedName, Optional<Account> found, String password) {
		// A phone that keeps trying a revoked app password must not lock its owner out
		// there.
		if (!NAME.matcher(typedName.strip()).matches() || !PASSWORD.matcher(password).matches()
				|| Secrets.looksRandom(password)) {
			return Optional.empty();
		}
		OffsetDateTime readAt = Timestamps.now();
		Optional<Account> account = ask(typedName.strip(), found, password)
			.flatMap((person) -> this.mirror.signIn(Origin.DIRECTORY, person, readAt));
		Instant until = readAt.toInstant().plusSeconds(Math.min(60, this.settings.refreshSeconds()));
		account.ifPresent((right) -> this.accepted.get(proof(typedName, password))
			.set(new Accepted(right.username(), right.stamp(), until)));
		return account;
	}

	@Override
	public Optional<Account> recall(String typedName, String password) {
		String proof = proof(typedName, password);
		return Optional.ofNullable(this.accepted.contains(proof) ? this.accepted.get(proof).get() : null)
			.filter((earlier) -> Instant.now().isBefore(earlier.until()))
			.flatMap((earlier) -> this.accounts.find(earlier.username())
				.filter((now) -> now.stamp().equals(earlier.stamp())));
	}

	/** The directory has answered someone else. */
	void wake() {
		this.restingUntil = Instant.MIN;
	}

	private Optional<OutsidePerson> ask(String name, Optional<Account> found, String password) {
		Instant start = Instant.now();
		if (start.isBefore(this.restingUntil)) {
			throw new Unavailable();
		}
		try (DirectoryReader reader = this.directory.open()) {
			List<Entry> named = reader.named(name);
			Optional<Entry> tried = (named.size() == 1) ? Optional.of(named.get(0)) : Optional.empty();
			return tried.filter((entry) -> this.directory.accepts(entry, password))
				.or(() -> byUsernameHere(reader, found, tried)
					.filter((entry) -> this.directory.accepts(entry, password)))
				.map((entry) -> reader.describe(entry, reader.adminGroups()));
		}
		catch (DirectoryFailure failure) {
			log.warn("A password could not be checked. {}", failure.getMessage());
			if (Duration.between(start, Instant.now()).toSeconds() >= this.settings.timeoutSeconds()) {
				this.restingUntil = Instant.now().plus(REST);
			}
			throw new Unavailable();
		}
	}

	/** For a namesake, and for someone who has been renamed there. */
	private Optional<Entry> byUsernameHere(DirectoryReader reader, Optional<Account> found, Optional<Entry> tried) {
		return found.filter((account) -> account.origin() == Origin.DIRECTORY)
			.flatMap(this.mirror::idOf)
			.filter((id) -> !tried.map(Entry::id).equals(Optional.of(id)))
			.flatMap((id) -> reader.withIds(List.of(id)).stream().findFirst());
	}

	private String proof(String typedName, String password) {
		return Secrets.sign(this.proofKey, typedName.length() + " " + typedName + password);
	}

	private record Accepted(String username, String stamp, Instant until) {
	}

}
