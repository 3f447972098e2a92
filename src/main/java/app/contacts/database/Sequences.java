package app.contacts.database;

import java.util.List;

import org.springframework.jdbc.core.simple.JdbcClient;

/** Hands out ids before the insert, for rows that share theirs with an ACL row. */
public final class Sequences {

	private Sequences() {
	}

	public static long nextSid(JdbcClient jdbc) {
		return jdbc.sql("SELECT nextval('sid_ids')").query(Long.class).single();
	}

	public static List<Long> nextObjects(JdbcClient jdbc, int count) {
		return jdbc.sql("SELECT nextval('object_ids') FROM generate_series(1, ?)")
			.param(count)
			.query(Long.class)
			.list();
	}

}
