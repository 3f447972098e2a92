package app.contacts.card;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import app.contacts.card.phone.Dialling;

import static org.assertj.core.api.Assertions.assertThat;

class DiallingTest {

	@ParameterizedTest
	@CsvSource(delimiter = '|', textBlock = """
			+1 (202) 555-0143              | tel:+12025550143
			+49 (0)30 / 901 82 77          | tel:+49309018277
			(0)30 9018277                  | tel:0309018277
			+1 202 555 0143 x27            | tel:+12025550143;ext=27
			202-555-0143x27                | tel:2025550143;ext=27
			202 555 0143, Ext. 27          | tel:2025550143;ext=27
			202 555 0143 (extension 27)    | tel:2025550143;ext=27
			+1-202-555-0143;ext=27         | tel:+12025550143;ext=27
			555-0143;phone-context=+1-202  | tel:+12025550143
			030 9018 Durchwahl 27          | tel:0309018;ext=27
			+7 495 555-01-43 доб. 27       | tel:+74955550143;ext=27
			03-5555-0143 内線27            | tel:0355550143;ext=27
			+1 202 555 0188,,4711#         | tel:+12025550188,,4711%23
			+1 202 555 0188;4711           | tel:+12025550188;4711
			2025550188pp4711               | tel:2025550188,,4711
			*98                            | tel:*98
			*#06#                          | tel:*%2306%23
			**21*+4930123#                 | tel:**21*+4930123%23
			1-800-FLOWERS                  | tel:18003569377
			1-800-flowers                  | tel:18003569377
			+1 800 GO FEDEX                | tel:+18004633339
			1-800-4-MY-HOME                | tel:18004694663
			1-800-FLOWERS ext 2            | tel:18003569377;ext=2
			555 0143 FAX                   | tel:5550143
			202 555 0143 (after 6)         | tel:2025550143
			202 555 0143 ASK FOR IDA       | tel:2025550143
			Tel: 202 555 0143 or 0144      | tel:2025550143
			202 555 0143 / 202 555 0144    | tel:2025550143
			٠٥٥٥٠١٤٢٧٧                     | tel:0555014277
			+۹۸ ۲۱ ۵۵۵۵                    | tel:+98215555
			०११ ५५५५                       | tel:0115555
			＋８１ ３ー５５５５＃          | tel:+8135555%23
			〇三-五五五五                  | tel:035555
			not a number                   |
			sip:ida7@example.com           |
			""")
	void aLinkDialsWhatWasMeant(String written, String link) {
		assertThat(Dialling.of(written).link()).isEqualTo(link);
	}

}
