package app.contacts.signin;

import java.net.InetAddress;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import java.util.stream.Stream;

import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

import app.contacts.account.Account;
import app.contacts.support.Chore;
import app.contacts.support.IpAddresses;
import app.contacts.support.Secrets;
import app.contacts.support.Timestamps;

/**
 * Slows down guessing, on all nodes together. Wrong passwords count for the username at
 * that address, and for the address; never for the username alone, which would let anyone
 * lock a user out. Names that do not exist count alike.
 */
@Repository
public class Throttle implements Chore {

	private static final int FREE_PER_USER = 5;

	private static final int FREE_PER_ADDRESS = 100;

	private static final long LONGEST_WAIT_SECONDS = 60;

	private static final Duration FORGOTTEN_AFTER = Duration.ofMinutes(15);

	private final Lock[] locks = Stream.generate(ReentrantLock::new).limit(256).toArray(Lock[]::new);

	private final JdbcClient jdbc;

	private final KnownDevices devices;

	Throttle(JdbcClient jdbc, KnownDevices devices) {
		this.jdbc = jdbc;
		this.devices = devices;
	}

	/**
	 * Runs the check of a password, unless the caller has to wait. Checks from one
	 * address run in turn, or a burst of them would all pass before the first was
	 * counted.
	 */
	Optional<Account> attempt(String username, Optional<Account> found, SignInDetails from,
			Supplier<Optional<Account>> check) {
		boolean known = found.filter((account) -> this.devices.isKnown(account, from.device())).isPresent();
		String place = known ? from.device() : network(from.getRemoteAddress());
		String own = Secrets.sha256(place + " " + username);
		String shared = Secrets.sha256(place);
		Lock lock = this.locks[Math.floorMod(place.hashCode(), this.locks.length)];
		lock.lock();
		try {
			List<Count> counts = this.jdbc.sql(
					"SELECT bucket, failures, last_at FROM wrong_password_count WHERE bucket IN (?, ?) AND last_at > ?")
				.params(own, shared, forgotten())
				.query(Count.class)
				.list();
			long wait = counts.stream()
				.mapToLong(
						(count) -> count.secondsToWait(count.bucket().equals(own) ? FREE_PER_USER : FREE_PER_ADDRESS))
				.max()
				.orElse(0);
			if (wait > 0) {
				throw new TooManyAttempts(wait);
			}
			Optional<Account> right = check.get();
			// A namesake in the directory must not wipe out guesses at the account here.
			boolean namesake = found.isPresent() && !found.map(Account::id).equals(right.map(Account::id));
			if (right.isEmpty()) {
				countFailure(own);
				countFailure(shared);
			}
			else if (!namesake && counts.stream().anyMatch((count) -> count.bucket().equals(own))) {
				this.jdbc.sql("DELETE FROM wrong_password_count WHERE bucket = ?").param(own).update();
			}
			return right;
		}
		finally {
			lock.unlock();
		}
	}

	@Override
	public void tidyUp() {
		this.jdbc.sql("DELETE FROM wrong_password_count WHERE last_at < ?").param(forgotten()).update();
	}

	private void countFailure(String bucket) {
		this.jdbc
			.sql("INSERT INTO wrong_password_count (bucket, failures, last_at) VALUES (?, 0, ?) ON CONFLICT DO NOTHING")
			.params(bucket, Timestamps.now())
			.update();
		this.jdbc.sql(
				"UPDATE wrong_password_count SET failures = CASE WHEN last_at > ? THEN failures + 1 ELSE 1 END, last_at = ? WHERE bucket = ?")
			.params(forgotten(), Timestamps.now(), bucket)
			.update();
	}

	private static OffsetDateTime forgotten() {
		return Timestamps.now().minus(FORGOTTEN_AFTER);
	}

	/** One IPv6 customer has a whole /64. */
	private static String network(String address) {
		return IpAddresses.parse(address)
			.map(InetAddress::getAddress)
			.map((bytes) -> HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, 8)))
			.orElse(address);
	}

	record Count(String bucket, int failures, OffsetDateTime lastAt) {

		long secondsToWait(int free) {
			if (this.failures < free) {
				return 0;
			}
			long pause = Math.min(5L << Math.min(this.failures - free, 8), LONGEST_WAIT_SECONDS);
			return Math.max(0, pause - Duration.between(this.lastAt, Timestamps.now()).toSeconds());
		}

	}

}
