package app.contacts.benchmark;

import java.text.Normalizer;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Invented people. The same number always gives the same person.
 *
 * @param size how many there are; ten of them carry {@link #RARE_WORD}
 */
record People(int size, long seed) {

	static final String RARE_WORD = "quokka";

	private static final List<String> GIVEN = List.of("""
			Aaliyah Ada Ahmed Aiko Alice Amara Ana André Anil Ben Bianca Björn Carla Carlos Chen Chloé Daniel \
			David Deepa Diego Elena Emil Emma Eva Farah Felix Fiona Gabriel Grace Hana Hassan Henry Ines Isaac \
			Ivan Jack James Jia José Julia Kai Karim Kate Kofi Lara Leo Lina Luca Maria Mark Mateo Maya Mei \
			Michael Nadia Nina Noah Olga Omar Oscar Paul Pedro Priya Rafael Ravi Rosa Ruth Sam Sara Sofia Stefan \
			Tara Thomas Tomás Uma Victor Wei William Yara Yusuf Zoë""".split(" "));

	private static final List<String> STARTS = List.of("""
			Ab Al An Bar Bel Bro Cal Car Cor Dal Del Dun El Fal Fer Gar Gol Hal Har Hol Jan Kar Kim Lan Lin Mar \
			Mor Mül Nor Ol Pal Per Ram Ros San Sil Tan Tor Val Wil""".split(" "));

	private static final List<String> MIDDLES = List.of("a e i o an en in or er el ing am ov ak ur is".split(" "));

	private static final List<String> ENDS = List
		.of("son sen ton ley man berg ez ski ova ini ard ford wood stein ato ura ic escu well by dal ier ez li"
			.split(" "));

	private static final List<String> TRADES = List
		.of("Logistics Foods Consulting Bank Studio Works Health Energy Partners Travel Media Systems".split(" "));

	private static final List<String> TITLES = List.of("Buyer", "Engineer", "Director", "Accountant", "Designer");

	static final List<String> TAGS = List.of("customer", "supplier", "press", "lead", "alumni");

	Person get(int number) {
		SplittableRandom random = new SplittableRandom(this.seed * 1_000_000_007L + number);
		String given = pick(GIVEN, random);
		String family = pick(STARTS, random) + pick(MIDDLES, random) + pick(ENDS, random);
		String firm = pick(STARTS, random) + pick(ENDS, random);
		boolean rare = number % Math.max(1, this.size / 10) == 0;
		return new Person(given, family, firm + " " + pick(TRADES, random),
				plain(given + "." + family + "@" + firm + ".example"), rare ? RARE_WORD : pick(TAGS, random),
				random.nextLong());
	}

	/** All of them as one vCard file. */
	String file() {
		return all().map(Person::vcard).collect(Collectors.joining());
	}

	Stream<Person> all() {
		return IntStream.range(0, this.size).mapToObj(this::get);
	}

	private static String pick(List<String> choices, SplittableRandom random) {
		return choices.get(random.nextInt(choices.size()));
	}

	private static String plain(String text) {
		StringBuilder ascii = new StringBuilder();
		Normalizer.normalize(text, Normalizer.Form.NFD)
			.chars()
			.filter((character) -> character < 128)
			.forEach((character) -> ascii.append(Character.toLowerCase((char) character)));
		return ascii.toString();
	}

	/** One of them. {@code details} seeds the rest of their card. */
	record Person(String given, String family, String organization, String email, String tag, long details) {

		String name() {
			return this.given + " " + this.family;
		}

		/** Whether each typed word starts one of this person's. */
		boolean matches(String typed) {
			String words = plain(Stream.of("FN", "ORG", "TITLE", "EMAIL", "CATEGORIES", "ADR", "NOTE")
				.map(values()::get)
				.filter(Objects::nonNull)
				.collect(Collectors.joining(" ", " ", ""))
				.replaceAll("[.@;]", " "));
			return Arrays.stream(typed.split(" ")).allMatch((word) -> words.contains(" " + word));
		}

		/** As "04-23"; null for most. */
		String birthday() {
			String date = values().get("BDAY");
			return (date != null) ? date.substring(5) : null;
		}

		private Map<String, String> values() {
			return vcard().lines()
				.collect(Collectors.toMap((line) -> line.substring(0, line.replace(';', ':').indexOf(':')),
						(line) -> line.substring(line.indexOf(':') + 1), (first, second) -> first));
		}

		String vcard() {
			SplittableRandom random = new SplittableRandom(this.details);
			List<String> lines = new ArrayList<>(
					List.of("BEGIN:VCARD", "VERSION:3.0", "UID:" + new UUID(random.nextLong(), random.nextLong()),
							"FN:" + name(), "N:" + this.family + ";" + this.given + ";;;", "ORG:" + this.organization,
							"TITLE:" + pick(TITLES, random), "EMAIL;TYPE=WORK:" + this.email,
							"TEL;TYPE=CELL:" + phone(random), "CATEGORIES:" + this.tag));
			if (random.nextInt(3) == 0) {
				lines.add("TEL;TYPE=WORK:" + phone(random));
			}
			if (random.nextInt(2) == 0) {
				lines.add("ADR;TYPE=WORK:;;" + random.nextInt(1, 300) + " " + pick(STARTS, random) + "ton Road;"
						+ pick(STARTS, random) + "ford;;" + random.nextInt(10_000, 99_999) + ";USA");
			}
			if (random.nextInt(5) == 0) {
				lines.add("BDAY:" + LocalDate.ofEpochDay(random.nextInt(-5_000, 12_000)));
				lines.add("NOTE:Met at the spring fair. Prefers a call in the morning.");
			}
			return String.join("\r\n", lines) + "\r\nEND:VCARD\r\n";
		}

		private static String phone(SplittableRandom random) {
			return "+1 " + random.nextInt(201, 990) + " " + random.nextInt(200, 999) + " "
					+ random.nextInt(1_000, 9_999);
		}

	}

}
