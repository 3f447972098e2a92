package app.contacts.card;

import java.util.Optional;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import static org.assertj.core.api.Assertions.assertThat;

class BirthdaysTest {

	@ParameterizedTest
	@CsvSource(delimiter = '|', textBlock = """
			1990-04-23           | 1990-04-23
			19900423             | 1990-04-23
			1990/4/3             | 1990-04-03
			1990-04-23T00:00:00Z | 1990-04-23
			4/23/1990 12:00 AM   | 1990-04-23
			23/4/90              | 1990-04-23
			3.4.1990             | 1990-04-03
			4/4/1990             | 1990-04-04
			April 3rd, 1990      | 1990-04-03
			Tue, 3 Apr 1990      | 1990-04-03
			3. März 1990         | 1990-03-03
			1er août 1990        | 1990-08-01
			23-Apr-90            | 1990-04-23
			1990年4月3日          | 1990-04-03
			--0229               | --02-29
			1604-04-23           | --04-23
			23 April             | --04-23
			03/04/1990           |
			1990-02-29           |
			April 1990           |
			about 3 April        |
			""")
	void parsesOnlyWhatHasOneMeaning(String typed, String canonical) {
		assertThat(Birthdays.parse(typed)).isEqualTo(Optional.ofNullable(canonical));
	}

	@ParameterizedTest
	@CsvSource({ "1990-04-03, 3 April 1990", "--04-23, 23 April", "1990-13-01, 1990-13-01", "in spring, in spring" })
	void displaysADateInWords(String birthday, String shown) {
		assertThat(Birthdays.display(birthday)).isEqualTo(shown);
	}

}
