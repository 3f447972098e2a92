package app.contacts.contact.index;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

import app.contacts.access.ContactId;
import app.contacts.card.Birthdays;
import app.contacts.card.Card;
import app.contacts.card.CardFields.Labelled;
import app.contacts.support.Texts;

/** The days of the year on which each contact has a birthday or an anniversary. */
@Repository
public class DateIndex {

	private static final int MAX_DATES = 20;

	private static final String DEATH = "date of death";

	private final JdbcClient jdbc;

	private final JdbcTemplate batches;

	DateIndex(JdbcClient jdbc, JdbcTemplate batches) {
		this.jdbc = jdbc;
		this.batches = batches;
	}

	public void put(Map<ContactId, Card> cards) {
		remove(cards.keySet());
		add(cards);
	}

	/** For contacts that have no dates here yet. */
	public void add(Map<ContactId, Card> cards) {
		List<Object[]> rows = new ArrayList<>();
		cards.forEach((id, card) -> {
			List<Labelled> dates = dates(card);
			for (int place = 0; place < dates.size(); place++) {
				String date = dates.get(place).value();
				int monthDay = Integer.parseInt(date.substring(date.length() - 5).replace("-", ""));
				int since = date.startsWith("-") ? 0 : Integer.parseInt(date.substring(0, 4));
				rows.add(new Object[] { id.value(), place, monthDay, since, dates.get(place).label() });
			}
		});
		if (!rows.isEmpty()) {
			this.batches.batchUpdate(
					"INSERT INTO contact_date (contact_id, place, month_day, since, label) VALUES (?, ?, ?, ?, ?)",
					rows);
		}
	}

	public void remove(Collection<ContactId> ids) {
		this.jdbc.sql("DELETE FROM contact_date WHERE contact_id = ANY(?)")
			.param(ids.stream().map(ContactId::value).toArray(Long[]::new))
			.update();
	}

	/** Nobody is to be reminded to congratulate the dead. */
	private static List<Labelled> dates(Card card) {
		List<Labelled> further = card.details().dates();
		if (further.stream().anyMatch((date) -> date.label().equalsIgnoreCase(DEATH))) {
			return List.of();
		}
		return Stream.concat(Stream.of(new Labelled(card.fields().birthday(), "birthday")), further.stream())
			.flatMap((date) -> Birthdays.parse(date.value())
				.map((parsed) -> new Labelled(parsed, date.label().isEmpty() ? "date" : Texts.line(date.label(), 100)))
				.stream())
			.distinct()
			.limit(MAX_DATES)
			.toList();
	}

}
