package app.contacts.contact;

import java.util.List;
import java.util.Optional;

import org.springframework.jdbc.core.simple.JdbcClient;

import app.contacts.access.ContactId;
import app.contacts.access.Sids;
import app.contacts.testing.TestApp;

import static org.assertj.core.api.Assertions.assertThat;

/** Reads a list as a long one is read, however short it is. */
public final class IndexWalk {

	private IndexWalk() {
	}

	/** Both ways to walk, and the way to fetch many, must agree. */
	public static List<ContactId> of(TestApp app, ContactQuery query, Sids sids) {
		List<ContactId> found = walk(app, query, sids, Optional.empty());
		assertThat(walk(app, query, sids, app.bean(Candidates.class).granted(sids))).isEqualTo(found);
		Long[] all = app.jdbc().sql("SELECT id FROM contact").query(Long.class).list().toArray(Long[]::new);
		assertThat(ids(sql(app, query, sids).amongMany("c.id", all))).isEqualTo(found);
		return found;
	}

	private static List<ContactId> walk(TestApp app, ContactQuery query, Sids sids, Optional<Long[]> granted) {
		return ids(sql(app, query, sids).walk("c.id", granted));
	}

	private static PageSql sql(TestApp app, ContactQuery query, Sids sids) {
		return new PageSql(app.jdbc(), query, sids, app.bean(ContactLists.class).readableBooks(sids));
	}

	private static List<ContactId> ids(JdbcClient.StatementSpec select) {
		return select.query((row, number) -> new ContactId(row.getLong(1))).list();
	}

}
