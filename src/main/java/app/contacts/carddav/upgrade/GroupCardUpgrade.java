package app.contacts.carddav.upgrade;

import java.util.List;

import org.springframework.beans.factory.InitializingBean;
import org.springframework.context.annotation.DependsOn;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

import app.contacts.access.ContactId;
import app.contacts.database.Installation;
import app.contacts.settings.Settings;

/**
 * Turns the group cards that were stored as contacts into tags, and moves them to the
 * trash. It runs before the first request, and goes on where a crash left it.
 */
@Component
@DependsOn("cardUpgrade")
class GroupCardUpgrade implements InitializingBean {

	/** The last contact that is done. There is no such entry once all are. */
	private static final String PROGRESS = "group-cards-upgraded-to";

	private static final int CARDS_AT_ONCE = 1_000;

	private final JdbcClient jdbc;

	private final Installation installation;

	private final TransactionTemplate transactions;

	private final StoredGroups groups;

	private final boolean postgres;

	GroupCardUpgrade(JdbcClient jdbc, Installation installation, TransactionTemplate transactions, StoredGroups groups,
			Settings settings) {
		this.jdbc = jdbc;
		this.installation = installation;
		this.transactions = transactions;
		this.groups = groups;
		this.postgres = settings.isPostgres();
	}

	@Override
	public void afterPropertiesSet() {
		boolean more = this.installation.find(PROGRESS).isPresent();
		while (more) {
			more = Boolean.TRUE.equals(this.transactions.execute((transaction) -> step()));
		}
	}

	/** Nodes that start together take turns at the entry's lock. */
	private boolean step() {
		if (this.postgres) {
			this.installation.waitForLocksWithoutLimit();
		}
		List<Long> ids = this.installation.findAndLock(PROGRESS)
			.map((done) -> this.jdbc.sql("SELECT id FROM contact WHERE id > ? ORDER BY id LIMIT ?")
				.params(Long.parseLong(done), CARDS_AT_ONCE)
				.query((row, number) -> row.getLong(1))
				.list())
			.orElse(List.of());
		if (ids.isEmpty()) {
			this.installation.remove(PROGRESS);
			return false;
		}
		long last = ids.get(ids.size() - 1);
		this.jdbc.sql(
				"SELECT contact_id FROM contact_card WHERE contact_id BETWEEN ? AND ? AND vcard ILIKE '%KIND%:group%' ORDER BY contact_id")
			.params(ids.get(0), last)
			.query((row, number) -> new ContactId(row.getLong(1)))
			.list()
			.forEach(this.groups::carryOver);
		this.installation.put(PROGRESS, Long.toString(last));
		return true;
	}

}
