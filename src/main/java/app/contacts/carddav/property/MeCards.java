package app.contacts.carddav.property;

import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

import app.contacts.account.Account;

/** The table of "me" cards. */
@Repository
class MeCards {

	private final JdbcClient jdbc;

	MeCards(JdbcClient jdbc) {
		this.jdbc = jdbc;
	}

	String of(Account account) {
		return this.jdbc.sql("SELECT href FROM dav_me_card WHERE account_id = ?")
			.param(account.id())
			.query(String.class)
			.optional()
			.orElse("");
	}

	void set(Account account, String href) {
		this.jdbc.sql("INSERT INTO dav_me_card (account_id, href) VALUES (?, '') ON CONFLICT DO NOTHING")
			.param(account.id())
			.update();
		this.jdbc.sql("UPDATE dav_me_card SET href = ? WHERE account_id = ?").params(href, account.id()).update();
	}

}
