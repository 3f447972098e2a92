package app.contacts.card;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

import app.contacts.card.address.PostalAddress;

import static app.contacts.card.Cards.card;
import static org.assertj.core.api.Assertions.assertThat;

class AddressTest {

	@ParameterizedTest
	@CsvSource(delimiter = '|', textBlock = """
			ADR:;;410 Foundry Ave;Dayton;OH;45402;USA         | 410 Foundry Ave~Dayton, OH 45402~USA
			ADR:;Apt 2;1 Elm St;Dayton;Ohio;45402;            | 1 Elm St~Apt 2~Dayton, Ohio 45402
			ADR:;;;Dayton;;45402;Vereinigte Staaten           | Dayton 45402~Vereinigte Staaten
			ADR:;;;;OH;45402;U.S.A.                           | OH 45402~U.S.A.
			ADR:;Flat 4B;18 Larch Row;Leeds;;LS1 5AA;UK       | Flat 4B~18 Larch Row~Leeds~LS1 5AA~UK
			ADR:77;;;York;;YO1 5AA;                           | PO Box 77~York~YO1 5AA
			ADR:;;1 Bay St;Toronto;ON;M5J 2N8;                | 1 Bay St~Toronto ON M5J 2N8
			ADR:;;1 Pitt St;Sydney;NSW;2000;Australia         | 1 Pitt St~Sydney NSW 2000~Australia
			ADR:;;Ring 1;Berlin;;10115;Deutschland            | Ring 1~10115 Berlin~Deutschland
			ADR:;;Ring 1;Berlin;;10115;                       | Ring 1~10115 Berlin
			ADR:;;Via Po 1;Milano;MI;20121;Italia             | Via Po 1~20121 Milano MI~Italia
			ADR:;;Rua A 1;Santos;SP;11010-000;Brasil          | Rua A 1~Santos-SP~11010-000~Brasil
			ADR:;;丸の内1-1;千代田区;東京都;100-0005;日本     | 〒100-0005~東京都千代田区~丸の内1-1~日本
			ADR:;;1-1 Marunouchi;Chiyoda;Tokyo;100-0005;Japan | 1-1 Marunouchi~Chiyoda, Tokyo~100-0005~Japan
			ADR:;;中山路1号;南京市;江苏省;210000;             | 210000~江苏省南京市~中山路1号
			ADR:;;세종대로 1;중구;서울;04524;                 | 서울 중구~세종대로 1~04524
			ADR:PO Box 77;;;;;;                               | PO Box 77
			""")
	void anAddressStandsInItsCountrysOrder(String line, String lines) {
		assertThat(card(line).details().addresses()).map(PostalAddress::lines)
			.containsExactly(lines.replace('~', '\n'));
	}

	@ParameterizedTest
	@ValueSource(
			strings = { "ADR:18 Larch Row\\, Leeds", "ADR:18 Larch Row, Leeds;;;;;;", "ADR:;18 Larch Row\\, Leeds;;;;;",
					"ADR:;;18 Larch Row\\, Leeds;;;;", "ADR;LABEL=\"18 Larch Row, Leeds\":;;;;;;",
					"LABEL:18 Larch Row\\, Leeds", "ADR:;;;;;;~LABEL:18 Larch Row\\, Leeds" })
	void aOneLineAddressIsAnAddress(String lines) {
		Card card = card(lines.split("~"));
		assertThat(card.details().addresses())
			.containsExactly(new PostalAddress("", "", "", "18 Larch Row, Leeds", "", "", "", ""));
		assertThat(card.remainingDetails()).isEmpty();
		assertThat(card.with(card.fields(), card.details())).isEqualTo(card);
	}

	@Test
	void aPrintedLabelIsShownOnlyIfItSaysMore() {
		assertThat(card("ADR:;;1 Mill Rd;Leeds;;;", "LABEL:1 Mill Rd\\, LEEDS").remainingDetails()).isEmpty();
		assertThat(card("ADR:;;1 Mill Rd;Leeds;;;", "LABEL:c/o Ole\\n1 Mill Rd\\nLeeds").remainingDetails()).hasSize(1);
	}

}
