package app.contacts.contact;

import java.util.List;
import java.util.Optional;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.InitializingBean;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

import app.contacts.access.ContactId;
import app.contacts.attachment.Attachments;
import app.contacts.card.Card;
import app.contacts.database.Installation;
import app.contacts.settings.Settings;
import app.contacts.support.Batches;

/**
 * The part of an upgrade that SQL cannot do: derives the stored cards' columns, terms and
 * pictures anew. A migration asks for it. It runs before the first request, goes on where
 * a crash left it, and changes no card's version or content, so devices download nothing
 * again.
 */
@Component
class CardUpgrade implements InitializingBean {

	/** The last contact that is done. There is no such entry once all are. */
	private static final String PROGRESS = "cards-upgraded-to";

	private static final int CARDS_AT_ONCE = 5_000;

	private static final int CHARACTERS_AT_ONCE = 4_000_000;

	private static final Logger log = LoggerFactory.getLogger(CardUpgrade.class);

	private final JdbcClient jdbc;

	private final Installation installation;

	private final ContactRecords records;

	private final Attachments attachments;

	private final TransactionTemplate transactions;

	private final boolean postgres;

	CardUpgrade(JdbcClient jdbc, Installation installation, ContactRecords records, Attachments attachments,
			TransactionTemplate transactions, Settings settings) {
		this.jdbc = jdbc;
		this.installation = installation;
		this.records = records;
		this.attachments = attachments;
		this.transactions = transactions;
		this.postgres = settings.isPostgres();
	}

	@Override
	public void afterPropertiesSet() {
		if (this.installation.find(PROGRESS).isEmpty()) {
			return;
		}
		log.info("Upgrading the stored contacts. If this is interrupted, the next start goes on with it.");
		boolean more = true;
		while (more) {
			more = Boolean.TRUE.equals(this.transactions.execute((transaction) -> step()));
		}
		log.info("The stored contacts are upgraded.");
	}

	/** Nodes that start together take turns at the entry's lock. */
	private boolean step() {
		if (this.postgres) {
			this.installation.waitForLocksWithoutLimit();
		}
		Optional<String> done = this.installation.findAndLock(PROGRESS);
		if (done.isEmpty()) {
			return false;
		}
		List<Due> due = this.jdbc.sql("SELECT id, card_size FROM contact WHERE id > ? ORDER BY id LIMIT ?")
			.params(Long.parseLong(done.get()), CARDS_AT_ONCE)
			.query((row, number) -> new Due(new ContactId(row.getLong(1)), row.getInt(2)))
			.list();
		if (due.isEmpty()) {
			this.installation.remove(PROGRESS);
			return false;
		}
		List<Due> some = Batches.of(due, CARDS_AT_ONCE, CHARACTERS_AT_ONCE, Due::size).get(0);
		List<ContactId> ids = some.stream().map(Due::id).toList();
		this.records.deriveAnew(ids, ids.stream().map(this::card).toList());

		this.installation.put(PROGRESS, String.valueOf(ids.get(ids.size() - 1).value()));
		return true;
	}

	private StoredCard card(ContactId id) {
		String stored = this.jdbc.sql("SELECT vcard FROM contact_card WHERE contact_id = ?")
			.param(id.value())
			.query(String.class)
			.single();
		return StoredCard.ofAnySize(Card.parse(this.attachments.attach(id, stored)));
	}

	private record Due(ContactId id, int size) {
	}

}
