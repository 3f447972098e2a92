package app.contacts.signin;

import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.atomic.AtomicReference;

import org.springframework.util.ConcurrentLruCache;

/** A bounded set whose members expire. */
final class Recent {

	private final ConcurrentLruCache<String, AtomicReference<Instant>> expiries = new ConcurrentLruCache<>(4_096,
			(key) -> new AtomicReference<>(Instant.MIN));

	private final Duration lifetime;

	Recent(Duration lifetime) {
		this.lifetime = lifetime;
	}

	boolean contains(String key) {
		return this.expiries.contains(key) && Instant.now().isBefore(this.expiries.get(key).get());
	}

	void add(String key) {
		this.expiries.get(key).set(Instant.now().plus(this.lifetime));
	}

}
