package app.contacts.database;

import java.util.Optional;

import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

import app.contacts.support.Secrets;

/** Facts that all nodes share and that outlive a restart. */
@Repository
public class Installation {

	private final JdbcClient jdbc;

	Installation(JdbcClient jdbc) {
		this.jdbc = jdbc;
	}

	/** The random key of this name, made by whichever node asks first. */
	public String key(String name) {
		claim(name, Secrets.random() + Secrets.random());
		return find(name).orElseThrow();
	}

	/** Whether this call was the first to store something under the name. */
	public boolean claim(String name, String content) {
		return this.jdbc.sql("INSERT INTO installation (name, content) VALUES (?, ?) ON CONFLICT DO NOTHING")
			.params(name, content)
			.update() == 1;
	}

	public Optional<String> find(String name) {
		return this.jdbc.sql("SELECT content FROM installation WHERE name = ?")
			.param(name)
			.query(String.class)
			.optional();
	}

	/** Another transaction that asks the same waits until this one ends. */
	public Optional<String> findAndLock(String name) {
		return this.jdbc.sql("SELECT content FROM installation WHERE name = ? FOR UPDATE")
			.param(name)
			.query(String.class)
			.optional();
	}

	public void remove(String name) {
		this.jdbc.sql("DELETE FROM installation WHERE name = ?").param(name).update();
	}

	public void put(String name, String content) {
		if (!claim(name, content)) {
			this.jdbc.sql("UPDATE installation SET content = ? WHERE name = ?").params(content, name).update();
		}
	}

	/**
	 * Lifts PostgreSQL's lock time-out, which is meant for requests, for this
	 * transaction.
	 */
	public void waitForLocksWithoutLimit() {
		this.jdbc.sql("SET LOCAL lock_timeout = 0").update();
	}

	/** Makes other transactions that lock the same name wait until this one ends. */
	public void lock(String name) {
		put(name, "");
	}

}
