package app.contacts.browse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

import org.junit.jupiter.api.Test;

import app.contacts.testing.WithABook;

import static org.assertj.core.api.Assertions.assertThat;

class UpcomingTest extends WithABook {

	@Test
	void goesRoundTheYearFromToday() {
		this.owner.add(this.book, "Yesterday", "BDAY:1990-02-27");
		this.owner.add(this.book, "Leap", "BDAY:2000-02-29");
		this.owner.add(this.book, "Wed", "BDAY:--03-01", "ANNIVERSARY:2017-12-31");
		this.owner.add(this.book, "Vague", "BDAY;VALUE=text:in spring");
		this.owner.add(this.book, "Late", "BDAY:1920-03-02", "DEATHDATE:2001-03-03");
		List<String> seen = new ArrayList<>();
		Upcoming.Place after = null;
		for (int i = 0; i < 4; i++) {
			Upcoming next = upcoming(after).get(0);
			seen.add(String.join("|", next.date().toString(), next.row().name(), next.occasion(), next.distance()));
			after = next.place();
		}
		assertThat(upcoming(after)).isEmpty();
		assertThat(seen).containsExactly("2027-02-28|Leap|Birthday, turns 27|Today", "2027-03-01|Wed|Birthday|Tomorrow",
				"2027-12-31|Wed|Anniversary, 10 years|", "2028-02-27|Yesterday|Birthday, turns 38|");
		assertThat(this.owner.browser().get("/contacts/birthdays").text()).contains("Leap", "Anniversary");
		this.owner.browser().get("/contacts/birthdays?after=soon").expect(400);
	}

	private List<Upcoming> upcoming(Upcoming.Place after) {
		return this.owner.call(() -> this.app.bean(ListService.class).upcoming(LocalDate.of(2027, 2, 28), after, 1));
	}

}
