package app.contacts.format;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

import static app.contacts.format.Zips.row;
import static app.contacts.format.Zips.workbook;
import static app.contacts.format.Zips.zip;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

/** Every stated limit of the readers, at the limit and one past it. */
class LimitsTest {

	private static final int MB = 1024 * 1024;

	private static final String CARD = "BEGIN:VCARD\r\nFN:Ada\r\nEND:VCARD\r\n";

	static Stream<Arguments> records() {
		return Stream.of(limit("20,000 cells", 20_000, (count) -> "Name,Email\nAda" + ",".repeat(count - 1) + "\nBo,"),
				limit("20,000 cells", 20_000,
						(count) -> "Name,Email\n\"Ada\",\"a,\nb\"" + ",".repeat(count - 2) + "\nBo,"),
				limit("10 MB", 10 * MB, (size) -> "Name,Notes\nAda," + "x".repeat(size - 4) + "\nBo,"),
				limit("10 MB", 10 * MB,
						(size) -> "BEGIN:VCARD\r\nFN:Ada\r\nNOTE:" + "x".repeat(size - 15) + "\r\nEND:VCARD\r\n"
								+ CARD),
				limit("50,000 lines", 50_000, (count) -> "BEGIN:VCARD\nFN:Ada\n" + "X-A:b\n".repeat(count - 1)
						+ "END:VCARD\n" + CARD),
				limit("10 MB", 10 * MB,
						(size) -> "dn: cn=Ada\ninfo: " + "x".repeat(size - 16) + "\n\ndn: cn=Bo\ncn: Bo"),
				limit("50,000 lines", 50_000,
						(count) -> "dn: cn=Ada\n" + "cn: Ada\n".repeat(count - 1) + "\ndn: cn=Bo\ncn: Bo"),
				limit("10 MB", 10 * MB, (size) -> workbook("", "", "", "S",
						row("Name", "Notes") + row("Ada", "x".repeat(size - 3)) + row("Bo"))));
	}

	@ParameterizedTest(name = "{index} {0}")
	@MethodSource("records")
	void aRecordPastItsLimitIsSkipped(String cause, int limit, IntFunction<byte[]> file) {
		assertThat(Imported.from(file.apply(limit)).cards().size()).isEqualTo(2);
		Imported past = Imported.from(file.apply(limit + 1));
		assertThat(past.cards().size()).isEqualTo(1);
		assertThat(past.problems()).singleElement().asString().contains(cause);
	}

	static Stream<Arguments> files() {
		String ada = row("Name", "Email") + row("Ada");
		return Stream.of(limit("unpacks to more than 200 MB", 200 * MB, (size) -> declaring(zip("a.vcf", CARD), size)),
				limit("100,000 entries", 100_000,
						(count) -> zip(Stream
							.concat(Stream.of("a.vcf", CARD),
									IntStream.range(1, count).boxed().flatMap((it) -> Stream.of(it + "/", "")))
							.toArray())),
				limit("three levels", 3,
						(levels) -> Stream.iterate(zip("a.vcf", CARD), (inner) -> zip("inner.zip", inner))
							.skip(levels - 1)
							.findFirst()
							.orElseThrow()),
				limit("unpacks to more than 500 MB", 500 * MB,
						(size) -> declaring(workbook("", "", "", "S", ada), size)),
				limit("250 sheets", 250,
						(count) -> workbook("", "", "",
								IntStream.range(0, count)
									.boxed()
									.flatMap((it) -> Stream.of("S" + it, (it == 0) ? ada : ""))
									.toArray(String[]::new))),
				limit("5,000,000 different texts", 5_000_000,
						(count) -> workbook("", "", "<si/>".repeat(count), "S", ada)),
				limit("250,000 members", 250_000, (count) -> "dn: cn=Ada\ncn: Ada\n" + IntStream.range(0, 10)
					.mapToObj((it) -> "\ndn: cn=G\nobjectClass: group\n" + "member: cn=Ada\n".repeat((count + it) / 10))
					.collect(Collectors.joining())));
	}

	@ParameterizedTest(name = "{0}")
	@MethodSource("files")
	void aFilePastItsLimitIsRefused(String cause, int limit, IntFunction<byte[]> file, @TempDir Path folder)
			throws IOException {
		Path path = Files.write(folder.resolve("file"), file.apply(limit));
		assertThat(ContactFile.inspect(path, ReadOptions.NONE).preview()).hasSize(1);
		Files.write(path, file.apply(limit + 1));
		assertThatThrownBy(() -> ContactFile.read(path, ReadOptions.NONE)).isInstanceOf(NotAContactsFileException.class)
			.hasMessageContaining(cause);
	}

	@Test
	void aFileMayHave200Megabytes(@TempDir Path folder) throws IOException {
		Path path = Files.writeString(folder.resolve("file"), "%PDF-");
		try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw")) {
			file.setLength(200 * MB);
			assertThatThrownBy(() -> ContactFile.read(path, ReadOptions.NONE)).hasMessageContaining("PDF");
			file.setLength(200 * MB + 1);
			assertThatThrownBy(() -> ContactFile.read(path, ReadOptions.NONE)).hasMessageContaining("200 MB");
		}
	}

	private static Arguments limit(String cause, int limit, IntFunction<Object> file) {
		IntFunction<byte[]> bytes = (size) -> {
			Object content = file.apply(size);
			return (content instanceof byte[] raw) ? raw : content.toString().getBytes(StandardCharsets.UTF_8);
		};
		return Arguments.of(cause, limit, bytes);
	}

	/**
	 * The zip with its last entry's size changed, so that all declare this many bytes.
	 */
	static byte[] declaring(byte[] zip, int total) {
		ByteBuffer bytes = ByteBuffer.wrap(zip.clone()).order(ByteOrder.LITTLE_ENDIAN);
		int[] sizes = IntStream.range(0, zip.length - 4)
			.filter((at) -> bytes.getInt(at) == 0x02014B50)
			.map((at) -> at + 24)
			.toArray();
		int last = sizes[sizes.length - 1];
		return bytes.putInt(last, total - Arrays.stream(sizes).map(bytes::getInt).sum() + bytes.getInt(last)).array();
	}

}
