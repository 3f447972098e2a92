package app.contacts.selection;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

import app.contacts.access.ContactId;
import app.contacts.support.Chore;
import app.contacts.support.Secrets;
import app.contacts.support.Timestamps;

/** Selections that are too long for an address. Each is its maker's alone, for a day. */
@Repository
class StoredSelections implements Chore {

	private static final int KEPT_PER_USER = 20;

	private final JdbcClient jdbc;

	StoredSelections(JdbcClient jdbc) {
		this.jdbc = jdbc;
	}

	Chosen store(List<ContactId> ids, long account) {
		String token = Secrets.random();
		this.jdbc.sql("INSERT INTO selection (id, account_id, contacts, created_at) VALUES (?, ?, ?, ?)")
			.params(token, account, ids.stream().map(ContactId::toString).collect(Collectors.joining(" ")),
					Timestamps.now())
			.update();
		this.jdbc.sql("SELECT id FROM selection WHERE account_id = ? ORDER BY created_at DESC")
			.param(account)
			.query((row, number) -> row.getString(1))
			.list()
			.stream()
			.skip(KEPT_PER_USER)
			.forEach((old) -> this.jdbc.sql("DELETE FROM selection WHERE id = ?").param(old).update());
		return new Chosen(ids, token);
	}

	Optional<Chosen> find(String token, long account) {
		return !Secrets.looksRandom(token) ? Optional.empty() : this.jdbc
			.sql("SELECT contacts FROM selection WHERE id = ? AND account_id = ?")
			.params(token, account)
			.query(String.class)
			.optional()
			.map((ids) -> new Chosen(Arrays.stream(ids.split(" ", -1)).map(ContactId::valueOf).toList(), token));
	}

	@Override
	public void tidyUp() {
		this.jdbc.sql("DELETE FROM selection WHERE created_at < ?").param(Timestamps.now().minusDays(1)).update();
	}

}
