package app.contacts.audit;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

import app.contacts.settings.Settings;
import app.contacts.support.Chore;
import app.contacts.support.Texts;
import app.contacts.support.Timestamps;

/**
 * The audit table. A record joins the caller's transaction, so it stands or falls with
 * it.
 */
@Repository
public class AuditLog implements Chore {

	private final JdbcClient jdbc;

	private final Settings settings;

	private final Map<Action, Counter> refusals;

	AuditLog(JdbcClient jdbc, Settings settings, MeterRegistry meters) {
		this.jdbc = jdbc;
		this.settings = settings;
		this.refusals = Map.of(Action.REFUSED, meters.counter("contacts.refusals", "of", "access"),
				Action.SIGN_IN_FAILED, meters.counter("contacts.refusals", "of", "sign_in"));
	}

	public void record(Event event) {
		record(Actor.current(), event);
	}

	public void record(Actor actor, Event event) {
		Optional.ofNullable(this.refusals.get(event.action())).ifPresent(Counter::increment);
		this.jdbc
			.sql("""
					INSERT INTO audit_event (happened_at, action, actor, acting_as, subject, object_type, object_id, detail, address)
					VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)""")
			.params(Timestamps.now(), event.action().name(), actor.username(), actor.actingAs(), event.subject(),
					event.objectType(), event.objectId(), Texts.line(event.detail(), 500),
					Texts.line(actor.address(), 64))
			.update();
	}

	public List<AuditRecord> find(AuditFilter filter, int limit) {
		StringBuilder sql = new StringBuilder("SELECT * FROM audit_event WHERE id < :before");
		Map<String, Object> params = new HashMap<>(Map.of("before", filter.before(), "limit", limit));
		if (!filter.user().isBlank()) {
			sql.append(" AND :user IN (actor, acting_as, subject)");
			params.put("user", Texts.line(filter.user().strip(), 100).toLowerCase(Locale.ROOT));
		}
		if (filter.action() != null) {
			sql.append(" AND action = :action");
			params.put("action", filter.action().name());
		}
		if (filter.from() != null) {
			sql.append(" AND happened_at >= :from");
			params.put("from", filter.from().atStartOfDay().atOffset(ZoneOffset.UTC));
		}
		if (filter.to() != null) {
			sql.append(" AND happened_at <= :to");
			params.put("to", filter.to().atTime(LocalTime.MAX).atOffset(ZoneOffset.UTC));
		}
		return this.jdbc.sql(sql + " ORDER BY id DESC LIMIT :limit").params(params).query(AuditLog::map).list();
	}

	/** The latest of these actions that were done to a user. */
	public List<AuditRecord> latestFor(String subject, Set<Action> actions, int limit) {
		return this.jdbc.sql("""
				SELECT * FROM audit_event WHERE subject = :subject AND action IN (:actions)
				ORDER BY id DESC LIMIT :limit""")
			.param("subject", subject)
			.param("actions", actions.stream().map(Action::name).toList())
			.param("limit", limit)
			.query(AuditLog::map)
			.list();
	}

	@Override
	public void tidyUp() {
		this.jdbc.sql("DELETE FROM audit_event WHERE happened_at < ?")
			.param(Timestamps.now().minusDays(this.settings.auditRetentionDays()))
			.update();
	}

	private static AuditRecord map(ResultSet row, int number) throws SQLException {
		return new AuditRecord(row.getLong("id"), Timestamps.read(row, "happened_at"),
				new Actor(row.getString("actor"), row.getString("acting_as"), row.getString("address")),
				new Event(Action.valueOf(row.getString("action")), row.getString("subject"),
						row.getString("object_type"), row.getLong("object_id"), row.getString("detail")));
	}

}
