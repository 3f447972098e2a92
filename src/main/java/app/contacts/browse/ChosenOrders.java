package app.contacts.browse;

import java.util.List;

import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

import app.contacts.account.Account;
import app.contacts.contact.SortOrder;

/** The order that each user last chose. */
@Repository
class ChosenOrders {

	private final JdbcClient jdbc;

	ChosenOrders(JdbcClient jdbc) {
		this.jdbc = jdbc;
	}

	SortOrder of(Account account) {
		return this.jdbc.sql("SELECT sort FROM list_order WHERE account_id = ?")
			.param(account.id())
			.query(String.class)
			.optional()
			.map(SortOrder::named)
			.orElse(SortOrder.NAME);
	}

	void set(Account account, SortOrder order) {
		for (String sql : List.of("INSERT INTO list_order (sort, account_id) VALUES (?, ?) ON CONFLICT DO NOTHING",
				"UPDATE list_order SET sort = ? WHERE account_id = ?")) {
			this.jdbc.sql(sql).params(order.key(), account.id()).update();
		}
	}

}
