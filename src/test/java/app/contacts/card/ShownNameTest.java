package app.contacts.card;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import app.contacts.card.CardFields.Name;
import app.contacts.card.name.Names;

import static app.contacts.card.Cards.card;
import static org.assertj.core.api.Assertions.assertThat;

class ShownNameTest {

	@ParameterizedTest
	@CsvSource(delimiter = '|', textBlock = """
			林;美玲;;;          | 林美玲
			김;민준;;;          | 김민준
			森田;桜;;;          | 森田 桜
			林;さくら;;;        | 林 さくら
			佐々木;ルーシー;;;様 | 佐々木 ルーシー 様
			林;Meiling;;;       | Meiling 林
			Marsh;Ida;Jo;Dr.;Jr | Dr. Ida Jo Marsh Jr
			""")
	void aNameIsBuiltInTheOrderOfItsScript(String parts, String shown) {
		assertThat(card("N:" + parts).displayName()).isEqualTo(shown);
	}

	@ParameterizedTest
	@CsvSource(delimiter = '|', textBlock = """
			Nora J. Vance       | Vance;Nora;Jean;;   | Holt;Nora;Jean;;      | Nora J. Holt
			Nora J Vance        | Vance;Nora;Jean;;   | Vance;Nora;Kay;;      | Nora K Vance
			Nora J. Vance       | Vance;Nora;Jean;;   | Vance;Nora;;;         | Nora Vance
			Nora J. Vance       | Vance;Nora;;;       | Vance;Nora;Jean;;     | Nora J. Vance
			Nora J. Vance       | Vance;Nora;Jean;;   | Vance;Nora;Jean;Dr.;  | Dr. Nora J. Vance
			N.J. Vance          | Vance;Nora;Jean;;   | Holt;Cora;Jean;;      | C.J. Holt
			J.-P. Roux          | Roux;Jean-Paul;;;   | Roux;Jean-Luc;;;      | J.-L. Roux
			Nora V.             | Vance;Nora;;;       | Holt;Nora;;;          | Nora H.
			Dr. Nora Vance      | Vance;Nora;;;       | Holt;Nora;;;          | Dr. Nora Holt
			Dr Nora Vance       | Vance;Nora;;Dr.;    | Vance;Nora;;Prof.;    | Prof. Nora Vance
			Nora Vance, PhD     | Vance;Nora;;;PhD    | Holt;Nora;;;          | Nora Holt
			VANCE Nora          | Vance;Nora;;;       | Holt;Nora;;;          | HOLT Nora
			Ms Ann Annan        | Annan;Ann;;;        | Ann;Annan;;;          | Ms Annan Ann
			Nora Vance-Holt     | Vance;Nora;;;       | Vance-Holt;Nora;;;    | Nora Vance-Holt
			Granny              | Vance;Nora;;;       | Holt;Nora;;Dr.;       | Granny
			山田太郎様          | 山田;太郎;;;        | 佐藤;太郎;;;          | 佐藤太郎様
			森田 桜             | 森田;桜;;;          | 林;桜;;;              | 林 桜
			美玲 林             | 林;美玲;;;          | 王;美玲;;;            | 王美玲
			林美玲              | 林;美玲;;;          | Lin;Meiling;;;        | Meiling Lin
			""")
	void theShownNameFollowsItsParts(String shown, String before, String after, String expected) {
		Card card = card("FN:" + Text.escape(shown), "N:" + before);
		CardFields edited = card("FN:" + Text.escape(shown), "N:" + after).fields();
		assertThat(card.with(edited).displayName()).isEqualTo(expected);
	}

	@ParameterizedTest
	@CsvSource(delimiter = '|', textBlock = """
			Mills              | ;;;;          | Forge
			Mills              | Vance;Nora;;; | Forge
			Nora Vance (Mills) | Vance;Nora;;; | Nora Vance (Forge)
			Nora Mills         | Mills;Nora;;; | Nora Mills
			Dr. Nora Mills     | Mills;Nora;;; | Dr. Nora Mills
			""")
	void theShownNameFollowsACompanyThatItNames(String shown, String parts, String expected) {
		Card card = card("FN:" + shown, "N:" + parts, "ORG:Mills");
		assertThat(card.with(card("FN:" + shown, "N:" + parts, "ORG:Forge").fields()).displayName())
			.isEqualTo(expected);
	}

	@Test
	void anEastAsianNameIsSplitAfterItsFirstWord() {
		assertThat(Names.split("森田 桜")).isEqualTo(new Name("", "桜", "", "森田", ""));
		assertThat(Names.split("Ida Jo Marsh")).isEqualTo(new Name("", "Ida Jo", "", "Marsh", ""));
	}

}
