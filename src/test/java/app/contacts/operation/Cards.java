package app.contacts.operation;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Files to import. */
final class Cards {

	private Cards() {
	}

	static String numbered(int count) {
		return named(IntStream.range(0, count).mapToObj((i) -> "Person " + i));
	}

	static String named(Stream<String> names) {
		return names.map((name) -> "BEGIN:VCARD\r\nVERSION:3.0\r\nFN:" + name + "\r\nN:;;;;\r\nEND:VCARD\r\n")
			.collect(Collectors.joining());
	}

}
