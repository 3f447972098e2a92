package app.contacts.contact;

import java.util.Comparator;
import java.util.List;
import java.util.Map;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import app.contacts.card.Card;
import app.contacts.search.Reason;
import app.contacts.search.Search;
import app.contacts.testing.WithABook;

import static org.assertj.core.api.Assertions.assertThat;

class SearchTest extends WithABook {

	@Test
	void findsByTheStartOfAnyWordAndByPhoneDigits() {
		this.owner.add(this.book, "Éloïse O'Marchais-Weiß", "ORG:Tidewater Bindery", "EMAIL:desk.north@quillon.example",
				"CATEGORIES:Bell ringers", "TEL:+1 (202) 555-0143", "TEL:030 / 901 82 77", "TEL:+44 (0)20 7946 0958",
				"UID:unsearched");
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

	@ParameterizedTest
	@CsvSource(delimiter = '|',
			textBlock = """
					NICKNAME:Peggy                                       | peggy       | Nickname: Peggy
					NOTE:Repaired the boiler in March.                   | boiler      | Notes: Repaired the boiler in March.
					NOTE:三月に給湯器を修理した                            | 給湯器       | Notes: 三月に給湯器を修理した
					ADR:;;410 Foundry Ave;Dayton;OH;45402;USA            | 45402 dayt  | Address: 410 Foundry Ave, Dayton, OH, 45402, USA
					ADR:Box 7;Rosewood Court;;;;;                        | rosewood    | Address: Box 7, Rosewood Court
					TITLE:Locksmith                                      | greta lock  | Title: Locksmith
					ORG:Larchwood;Purchasing                             | purchasing  | Department: Purchasing
					X-PHONETIC-LAST-NAME:モリタ                           | もりた       | Reading: モリタ
					X-FIELD;X-LABEL=Customer number:K-2291               | k2291       | Customer number: K-2291
					URL:https://www.quillon.example/desk                 | quillon     | Web page: quillon.example/desk
					X-SPOUSE:Ottmar                                      | ottmar      | Spouse: Ottmar
					X-MAIDENNAME:Ferreira                                | ferreira    | Maiden name: Ferreira
					CATEGORIES:Choir                                     | choir       | Tag: Choir
					EMAIL:second@example.org                             | second      | Email: second@example.org
					TEL:+49 171 5550142                                  | 0171        | Phone: +49 171 5550142
					TEL:0033 6 12 34 56 78                               | 06 12       | Phone: 0033 6 12 34 56 78
					TEL:+7 912 345-67-89                                 | 8 912 345   | Phone: +7 912 345-67-89
					""")
	void findsEveryFieldAndSaysWhichOneMatched(String line, String typed, String reason) {
		Card card = Card
			.parse(cardOf(this.owner.add(this.book, "Greta Hollis", "EMAIL:g@example.com", "TEL:999", line)));
		assertThat(this.owner.finds(typed)).containsExactly("Greta Hollis");
		assertThat(Reason.all(Search.parse(typed), card)).extracting(Reason::toString).containsExactly(reason);
		assertThat(Reason.all(Search.parse("hollis 999"), card)).isEmpty();
	}

	@ParameterizedTest
	@CsvSource(delimiter = '|', textBlock = """
			Jana Müller       | mueller
			Jana Müller       | muller
			Jana Mueller      | Müller
			Søren Åberg       | soeren aaberg
			Jörg Müller-Lüde  | joerg muellerluede
			Anne-Marie Roth   | annemarie
			Anne-Marie Roth   | anne marie
			Annemarie Roth    | anne-marie
			森田 桜            | 森田桜
			桜 森田            | 森田桜
			森田桜             | 森田 桜
			김 민준            | 김민준
			山田Taro           | taro
			""")
	void findsANameInItsOtherSpellings(String name, String typed) {
		this.owner.add(this.book, name);
		assertThat(this.owner.finds(typed)).containsExactly(name);
	}

	@Test
	void doesNotRunAGivenNameIntoTheFamilyName() {
		assertThat(this.owner.finds("adab")).isEmpty();
	}

	@Test
	void findsAWordLateInLongNotes() {
		this.owner.add(this.book, "Ravi", "NOTE:" + "Called again today. ".repeat(4_000) + "Boiler mended.");
		assertThat(this.owner.finds("boiler")).containsExactly("Ravi");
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
