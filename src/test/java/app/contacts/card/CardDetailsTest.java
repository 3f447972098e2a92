package app.contacts.card;

import java.util.List;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import app.contacts.card.CardDetails.Readings;
import app.contacts.card.CardFields.Labelled;

import static app.contacts.card.Cards.card;
import static app.contacts.card.Cards.lines;
import static org.assertj.core.api.Assertions.assertThat;

class CardDetailsTest {

	@ParameterizedTest
	@CsvSource(delimiter = '|',
			textBlock = """
					a.X-ABDATE:2001-02-03~a.X-ABLabel:_$!<Anniversary>!$_                         | dates     | 2001-02-03 | anniversary
					a.X-ABDATE;X-APPLE-OMIT-YEAR=1604:1604-02-03~a.X-ABLabel:Name day             | dates     | --02-03    | Name day
					ANNIVERSARY:20010203                                                          | dates     | 2001-02-03 | anniversary
					X-ANDROID-CUSTOM:vnd.android.cursor.item/contact_event;2011-06-18;0;Exam;;    | dates     | 2011-06-18 | Exam
					X-ANDROID-CUSTOM:vnd.android.cursor.item/contact_event;--06-18;1;;;           | dates     | --06-18    | anniversary
					a.X-ABRELATEDNAMES:Ole~a.X-ABLabel:_$!<Spouse>!$_                             | relations | Ole        | spouse
					RELATED;TYPE=friend;VALUE=text:Ole                                            | relations | Ole        | friend
					X-MS-MANAGER:Ole                                                              | relations | Ole        | manager
					X-ANDROID-CUSTOM:vnd.android.cursor.item/relation;Ole;14;;;                   | relations | Ole        | spouse
					X-ANDROID-CUSTOM:vnd.android.cursor.item/relation;Ole;0;Coach;;               | relations | Ole        | Coach
					IMPP;X-SERVICE-TYPE=Skype;TYPE=HOME:skype:ada                                 | messaging | ada        | Skype
					IMPP;X-SERVICE-TYPE=Signal:x-apple:ada%20b                                    | messaging | ada b      | Signal
					IMPP:xmpp:a@b.example                                                         | messaging | a@b.example | XMPP
					X-SKYPE-USERNAME:ada                                                          | messaging | ada        | Skype
					X-SOCIALPROFILE;TYPE=linkedin;X-USER=ada:http://l.example/ada                 | social    | http://l.example/ada | LinkedIn
					SOCIALPROFILE;SERVICE-TYPE=Mastodon;VALUE=text:@ada                           | social    | @ada       | Mastodon
					X-FIELD;X-LABEL=Shoe size:38                                                  | custom    | 38         | Shoe size
					X-CUSTOM2:38                                                                  | custom    | 38         | Custom 2
					""")
	void everySpellingIsReadWithItsLabel(String lines, String kind, String value, String label) {
		assertThat(entries(card(lines.split("~")), kind)).containsExactly(new Labelled(value, label));
	}

	private static List<Labelled> entries(Card card, String kind) {
		CardDetails details = card.details();
		return switch (kind) {
			case "dates" -> details.dates();
			case "relations" -> details.relations();
			case "messaging" -> details.messaging();
			case "social" -> details.social();
			default -> details.customFields();
		};
	}

	@ParameterizedTest
	@CsvSource(delimiter = '|', textBlock = """
			X-PHONETIC-LAST-NAME:もりた~X-PHONETIC-FIRST-NAME:さくら~X-PHONETIC-ORG:あお~SORT-STRING:x
			N;SORT-AS="もりた,さくら":森田;桜;;;~ORG;SORT-AS=あお:青
			SOUND;X-IRMC-N:もりた;さくら;;;~X-PHONETIC-ORG:あお
			N;ALTID=1:森田;桜;;;~N;ALTID=1;PHONETIC=script:もりた;さくら;;;~X-PHONETIC-ORG:あお
			""")
	void everySpellingOfAReadingIsRead(String lines) {
		assertThat(card(lines.split("~")).details().readings()).isEqualTo(new Readings("さくら", "", "もりた", "あお"));
	}

	@Test
	void nicknamesAndDepartmentsAreJoined() {
		CardDetails details = card("NICKNAME:Peggy,Meg", "X-ANDROID-CUSTOM:vnd.android.cursor.item/nickname;Bo;1;;",
				"ORG:Mills;Sales;;North")
			.details();
		assertThat(details.nickname()).isEqualTo("Peggy, Meg, Bo");
		assertThat(details.department()).isEqualTo("Sales, North");
	}

	@Test
	void theMainEmailAndPhoneAreThePreferredOnesElseTheFirst() {
		Card card = card("EMAIL:a@x", "EMAIL;TYPE=WORK,PREF:b@x", "TEL:1", "TEL;PREF=3:2", "TEL;PREF=2:tel:3");
		assertThat(List.of(card.mainEmail(), card.mainPhone())).containsExactly("b@x", "3");
		assertThat(card("EMAIL:a@x", "EMAIL:b@x").mainEmail()).isEqualTo("a@x");
		assertThat(card("EMAIL:a@x").details().preferredEmail()).isEmpty();
	}

	@Test
	void settingTagsTouchesNothingElse() {
		Card card = card("FN:Ada", "N:;;;;", "CATEGORIES:a", "CATEGORIES:b");
		assertThat(card.withTags(List.of("a", "b"))).isSameAs(card);
		assertThat(lines(card.withTags(List.of("b", "c, d")))).containsExactly("FN:Ada", "N:;;;;",
				"CATEGORIES:b,c\\, d");
		assertThat(lines(card.withTags(List.of()))).containsExactly("FN:Ada", "N:;;;;");
	}

}
