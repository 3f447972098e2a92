package app.contacts.carddav.method;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

import jakarta.servlet.http.HttpServletRequest;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

import app.contacts.carddav.sync.SyncState;
import app.contacts.carddav.upload.EtagConditions;
import app.contacts.carddav.view.CardLoader;
import app.contacts.carddav.view.DavPath;
import app.contacts.carddav.view.ServedCard;
import app.contacts.support.Problem;

/**
 * Judges the headers If and If-Unmodified-Since. The only state tokens are sync tokens.
 */
@Component
public class Preconditions {

	private final CardLoader cards;

	Preconditions(CardLoader cards) {
		this.cards = cards;
	}

	/** For a request that writes no card. */
	public void require(Exchange exchange) {
		if (!hold(exchange, new HashMap<>())) {
			throw EtagConditions.failed();
		}
	}

	/**
	 * For a write, which checks them after the permission and under its lock: as an
	 * If-Match that fails, or that names the card as it was judged here.
	 */
	EtagConditions forWrite(Exchange exchange) {
		EtagConditions given = EtagConditions.of(exchange.request());
		Map<DavPath, State> seen = new HashMap<>();
		if (!hold(exchange, seen)) {
			return new EtagConditions(List.of("\"\""), given.noneMatch());
		}
		ServedCard judged = seen.getOrDefault(exchange.path(), State.NONE).card();
		return (judged != null && (given.match().isEmpty() || given.match().contains("*")))
				? new EtagConditions(List.of(judged.etag()), given.noneMatch()) : given;
	}

	private boolean hold(Exchange exchange, Map<DavPath, State> seen) {
		Function<DavPath, State> states = (path) -> seen.computeIfAbsent(path, (key) -> stateOf(key, exchange));
		String header = exchange.request().getHeader("If");
		if (header != null && IfHeader.parse(header).lists().stream().noneMatch((list) -> {
			Optional<DavPath> path = list.resource().isEmpty() ? Optional.of(exchange.path())
					: exchange.path().resolve(list.resource());
			return list.all().stream().allMatch(path.map(states).orElse(State.NONE)::meets);
		})) {
			return false;
		}
		long since = unmodifiedSince(exchange.request());
		ServedCard card = (since >= 0) ? states.apply(exchange.path()).card() : null;
		return card == null || card.updatedAt().getEpochSecond() <= since / 1000;
	}

	/** Negative if there is none that counts. */
	private static long unmodifiedSince(HttpServletRequest request) {
		try {
			return (request.getHeader(HttpHeaders.IF_MATCH) == null)
					? request.getDateHeader(HttpHeaders.IF_UNMODIFIED_SINCE) : -1;
		}
		catch (IllegalArgumentException noDate) {
			return -1;
		}
	}

	private State stateOf(DavPath path, Exchange exchange) {
		if (!path.isInCollection()) {
			return State.NONE;
		}
		try {
			SyncState state = this.cards.open(path, exchange.userAgent());
			return (path.kind() == DavPath.Kind.CARD) ? new State(this.cards.get(state, path), null)
					: new State(null, state.token().text());
		}
		catch (Problem problem) {
			if (problem.status() != HttpStatus.NOT_FOUND) {
				throw problem;
			}
			return State.NONE;
		}
	}

	private record State(@Nullable ServedCard card, @Nullable String token) {

		static final State NONE = new State(null, null);

		boolean meets(IfHeader.Condition condition) {
			return condition
				.negated() != (condition.isEtag() ? this.card != null && this.card.hasContentOf(condition.value())
						: condition.value().equals(this.token));
		}

	}

}
