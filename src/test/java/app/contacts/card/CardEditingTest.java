package app.contacts.card;

import java.util.List;

import app.contacts.card.CardFields.Address;
import app.contacts.card.CardFields.Labelled;
import app.contacts.card.CardFields.Name;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import static app.contacts.card.Cards.card;
import static app.contacts.card.Cards.lines;
import static app.contacts.card.Cards.retyped;
import static org.assertj.core.api.Assertions.assertThat;

class CardEditingTest {

	private static final Card ADA = card("FN:Brook\\, Ada", "N:Brook;Ada;Jo,Mae;;", "ORG:Mills;Sales", "TITLE:Chef",
			"TITLE:Owner", "item1.TEL;TYPE=pref:111", "item1.X-ABLabel:Boat", "TEL;TYPE=FAX,WORK;X-ID=7:222",
			"ADR;TYPE=HOME:PO 7;;1 Rd\\nGate 2;Leeds;;;", "BDAY:19900423", "CATEGORIES:a,b", "NOTE:one\\ntwo");

	@Test
	void aFormThatComesBackUnchangedChangesNothing() {
		assertThat(retyped(ADA, "absent", "").text()).isEqualTo(ADA.text());
	}

	@ParameterizedTest
	@CsvSource(delimiter = '|', textBlock = """
			Mills      | Forge    | ORG:Forge;Sales                              | 1 | organization
			Chef       | ''       | TITLE:                                       | 1 | title
			222        | 999      | TEL;TYPE=FAX,WORK;X-ID=7:999                 | 1 | phones
			111        | ''       | ''                                           | 2 | phones
			Boat       | Mobile   | item1.TEL;TYPE=pref,CELL:111                 | 2 | phones
			work fax   | Shed     | item2.TEL;X-ID=7:222~item2.X-ABLabel:Shed    | 1 | phones
			Leeds      | York     | ADR;TYPE=HOME:PO 7;;1 Rd\\nGate 2;York;;;    | 1 | addresses
			1990-04-23 | 23 April | BDAY;X-APPLE-OMIT-YEAR=1604:1604-04-23       | 1 | birthday
			b          | c,d      | CATEGORIES:a,c\\,d                           | 1 | tags
			Brook      | Dahl     | N:Dahl;Ada;Jo,Mae;;~FN:Dahl\\, Ada           | 2 | name
			""")
	void anEditTouchesOnlyItsOwnLines(String old, String typed, String added, int removed, String change) {
		Card edited = retyped(ADA, old, typed);
		assertThat(lines(edited)).filteredOn((line) -> !lines(ADA).contains(line))
			.containsExactlyInAnyOrderElementsOf(added.replace('~', '\n').lines().toList());
		assertThat(lines(ADA)).filteredOn((line) -> !lines(edited).contains(line)).hasSize(removed);
		assertThat(edited.changedSince(ADA)).containsExactly(change);
	}

	@Test
	void aChosenNameDoesNotFollowItsParts() {
		assertThat(retyped(card("FN:Granny", "N:Brook;Ada;;;"), "Brook", "Dahl").displayName()).isEqualTo("Granny");
	}

	@Test
	void anEditedAddressInheritsFromItselfAndNotFromARemovedNeighbour() {
		Card card = card("ADR:PO 1;;1 Mill Rd;Leeds;;;", "ADR:PO 2;;9 High St;York;;;");
		Card edited = card.with(new CardFields("", Name.EMPTY, "", "", List.of(), List.of(),
				List.of(new Address("", "10 High St", "York", "", "", "")), List.of(), "", List.of(), ""));
		assertThat(lines(edited)).filteredOn((line) -> line.startsWith("ADR"))
			.containsExactly("ADR:PO 2;;10 High St;York;;;");
	}

	@Test
	void aMergeLosesNothingAndRepeatsNothing() {
		Card other = card("UID:2", "FN:Ada Dahl", "item1.EMAIL:ada@example.com", "item1.X-ABLabel:Choir", "TEL:2-2-2",
				"TITLE:Baker", "BDAY:1991-01-01", "CATEGORIES:B,c", "NOTE:three", "NICKNAME:Addie");
		Card merged = ADA.withUid("1").mergedWith(other);
		assertThat(merged.uid()).isEqualTo("1");
		assertThat(merged.changedSince(ADA)).containsExactly("emails", "tags", "notes", "other details");
		assertThat(merged.fields().emails()).containsExactly(new Labelled("ada@example.com", "Choir"));
		assertThat(merged.fields().tags()).containsExactly("a", "b", "c");
		assertThat(merged.fields().notes()).isEqualTo("one\ntwo\n\nthree");
		assertThat(merged.otherDetails()).map(Labelled::value).contains("Ada Dahl", "Baker", "1 January 1991", "Addie");
		assertThat(merged.mergedWith(other)).isEqualTo(merged);
		assertThat(ADA.mergedWith(ADA)).isEqualTo(ADA);
	}

}
