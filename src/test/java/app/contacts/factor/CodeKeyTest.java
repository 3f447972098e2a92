package app.contacts.factor;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;

import org.apache.commons.codec.binary.Base32;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

import static org.assertj.core.api.Assertions.assertThat;

class CodeKeyTest {

	/** That of the test vectors in RFC 6238, whose last six digits these are. */
	private static final CodeKey KEY = new CodeKey(
			new Base32().encodeToString("12345678901234567890".getBytes(StandardCharsets.US_ASCII)));

	@ParameterizedTest
	@CsvSource({ "59, 287082", "1111111109, 081804", "1234567890, 005 924", "20000000000, 353130" })
	void aCodeHoldsInItsHalfMinuteAndTheTwoBesideIt(long second, String code) {
		for (int off : List.of(-30, 0, 30)) {
			assertThat(KEY.stepOf(code, Instant.ofEpochSecond(second + off))).hasValue(second / 30);
		}
		assertThat(KEY.stepOf(code, Instant.ofEpochSecond(second + 60))).isEmpty();
		assertThat(KEY.stepOf(code, Instant.ofEpochSecond(second - 90))).isEmpty();
	}

	@ParameterizedTest
	@ValueSource(strings = { "", "5924", "0005924", "+05924", "005924x" })
	void nothingElsePassesForIt(String typed) {
		assertThat(KEY.stepOf(typed, Instant.ofEpochSecond(1234567890))).isEmpty();
	}

}
