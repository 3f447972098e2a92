package app.contacts.session;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;

import org.jspecify.annotations.Nullable;
import org.springframework.session.Session;
import org.springframework.session.SessionRepository;

/**
 * Renews a session's time once a minute. The stock repository writes it for every
 * request, which makes each page wait for the database's disk.
 */
final class SeldomRenewedSessions<S extends Session> implements SessionRepository<SeldomRenewedSessions.Lazy<S>> {

	private final SessionRepository<S> stored;

	SeldomRenewedSessions(SessionRepository<S> stored) {
		this.stored = stored;
	}

	@Override
	public Lazy<S> createSession() {
		return new Lazy<>(this.stored.createSession());
	}

	@Override
	public void save(Lazy<S> session) {
		this.stored.save(session.stored());
	}

	@Override
	public @Nullable Lazy<S> findById(String id) {
		return Optional.ofNullable(this.stored.findById(id)).map(Lazy::new).orElse(null);
	}

	@Override
	public void deleteById(String id) {
		this.stored.deleteById(id);
	}

	record Lazy<S extends Session>(S stored) implements Session {

		@Override
		public void setLastAccessedTime(Instant time) {
			if (time.isAfter(getLastAccessedTime().plusSeconds(60))) {
				this.stored.setLastAccessedTime(time);
			}
		}

		@Override
		public Instant getLastAccessedTime() {
			return this.stored.getLastAccessedTime();
		}

		@Override
		public String getId() {
			return this.stored.getId();
		}

		@Override
		public String changeSessionId() {
			return this.stored.changeSessionId();
		}

		@Override
		@SuppressWarnings("TypeParameterUnusedInFormals")
		public <T> @Nullable T getAttribute(String name) {
			return this.stored.getAttribute(name);
		}

		@Override
		public Set<String> getAttributeNames() {
			return this.stored.getAttributeNames();
		}

		@Override
		public void setAttribute(String name, @Nullable Object value) {
			this.stored.setAttribute(name, value);
		}

		@Override
		public void removeAttribute(String name) {
			this.stored.removeAttribute(name);
		}

		@Override
		public Instant getCreationTime() {
			return this.stored.getCreationTime();
		}

		@Override
		public void setMaxInactiveInterval(Duration interval) {
			this.stored.setMaxInactiveInterval(interval);
		}

		@Override
		public Duration getMaxInactiveInterval() {
			return this.stored.getMaxInactiveInterval();
		}

		@Override
		public boolean isExpired() {
			return this.stored.isExpired();
		}

	}

}
