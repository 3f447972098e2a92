package app.contacts.contact;

import java.util.Comparator;
import java.util.List;
import java.util.Map;

import org.junit.jupiter.api.Test;

import app.contacts.testing.WithABook;

import static org.assertj.core.api.Assertions.assertThat;

class SearchTest extends WithABook {

	@Test
	void findsByTheStartOfAnyWordAndByPhoneDigits() {
		this.owner.add(this.book, "Éloïse O'Marchais-Weiß", "ORG:Tidewater Bindery", "EMAIL:desk.north@quillon.example",
				"CATEGORIES:Bell ringers", "TEL:+1 (202) 555-0143", "TEL:030 / 901 82 77", "TEL:+44 (0)20 7946 0958",
				"NOTE:unsearched");
		List<String> hits = List.of("eloise", "ÉLO", "marchais", "omarchais", "o'march", "weiss", "bind", "north",
				"desk.north@quillon.example", "ringers", "tide élo", "2025550143", "+1-202-555-0143",
				"001 202 555 0143", "(202) 555", "555-0143", "0143", "143", "550", "+49 30 9018277", "0309018277",
				"020 7946 0958", "+442079460958", "eloise 555 0143");
		assertThat(hits).allSatisfy(
				(typed) -> assertThat(this.owner.finds(typed)).as(typed).containsExactly("Éloïse O'Marchais-Weiß"));
		List<String> misses = List.of("loise", "water", "unsearched", "eloise brook", "5550144", "%", "_", "\\",
				"' OR 1=1 --", "\0", "#{1+1}", "=");
		assertThat(misses).allSatisfy((typed) -> assertThat(this.owner.finds(typed)).as(typed).isEmpty());
	}

	@Test
	void findsNamesInAnyScript() {
		Map<String, String> names = Map.of("Тихон Лужин", "луж", "Οδυσσέας Ελύτης", "ΕΛΥΤΗΣ", "青山合唱团", "合唱", "김민준",
				"민준", "Søren Łukasiewicz", "soren luk", "İpek Işık", "ipek isik", "مُحَمَّد علي", "محمد",
				"प्रिया शर्मा", "शर्मा", "𠮷田 Ｔａｒｏ", "𠮷 taro", "Nguyễn Đức", "nguyen duc");
		names.keySet().forEach((name) -> this.owner.add(this.book, name));
		assertThat(names).allSatisfy((name, typed) -> assertThat(this.owner.finds(typed)).containsExactly(name));
	}

	@Test
	void sortsAsADictionaryWould() {
		List<String> sorted = List.of("Ada Brook", "Ärla", "bert", "Éloïse", "Emil", "Øyvind", "Room 2", "Room 10",
				"Zoe", "Ωμέγα", "Ёлка", "Іван", "Яна", "青山");
		sorted.stream().skip(1).sorted(Comparator.reverseOrder()).forEach((name) -> this.owner.add(this.book, name));
		assertThat(this.owner.finds("")).isEqualTo(sorted);
	}

	@Test
	void followsAnEdit() {
		this.owner.api().json("PUT", "/api/v1" + this.ada.path(), "{'name': 'Ada Lovell'}").expect(200);
		assertThat(this.owner.finds("lovell")).containsExactly("Ada Lovell");
		assertThat(this.owner.finds("brook")).isEmpty();
	}

	@Test
	void refusesAnOverlongQuery() {
		assertThat(this.owner.browser().get("/contacts?q=" + "a".repeat(201)).expect(400).text())
			.contains("at most 200 characters");
	}

}
