package app.contacts.benchmark;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

import app.contacts.testing.Answer;
import app.contacts.testing.Client;

import static org.assertj.core.api.Assertions.assertThat;

/** Times what the three readers ask for, as JSON and as HTML, and checks each answer. */
final class Pages {

	static final String FIRST_PAGE = "First page";

	private static final Pattern TICK_BOX = Pattern.compile("name=\"id\" value=\"(\\d+)\"");

	private final Site site;

	private final Expected expected;

	Pages(Site site, Expected expected) {
		this.site = site;
		this.expected = expected;
	}

	/** One request of each kind in turn, so that all meet the same noise. */
	Map<Work, Timing> measure(int warmUpRounds, int rounds) {
		List<Request> requests = new ArrayList<>();
		for (Company.Reader reader : Company.Reader.values()) {
			requests.addAll(requests(reader, "JSON", this.site.script(reader.user), "/api/v1/contacts"));
			requests.addAll(requests(reader, "HTML", this.site.browser(reader.user), "/contacts"));
		}
		run(requests, warmUpRounds);
		return run(requests, rounds);
	}

	/** Pages with no target, some of which have to read all that the user can. */
	Map<Work, Timing> measureOthers() {
		Map<Work, Timing> timings = new LinkedHashMap<>();
		for (Company.Reader reader : Company.Reader.values()) {
			Client browser = this.site.browser(reader.user);
			int[] all = this.expected.found(reader, "").toArray();
			int deep = all.length * 9 / 10;
			List<Request> requests = new ArrayList<>(List.of(
					list(new Work("Previous page", reader, "HTML"), browser,
							"/contacts?before=" + this.expected.cursor(all[deep]),
							Arrays.stream(all, Math.max(0, deep - 50), deep)),
					list(new Work("A common word", reader, "HTML"), browser, "/contacts?q=maria",
							this.expected.found(reader, "maria")),
					list(new Work("Two common words", reader, "HTML"), browser, "/contacts?q=maria+logistics",
							this.expected.found(reader, "maria logistics"))));
			for (String path : List.of("/books", "/duplicates", "/trash")) {
				requests.add(new Request(new Work(path, reader, "HTML"), browser, path,
						(answer) -> assertThat(answer.body()).contains("</html>")));
			}
			requests.forEach((request) -> timings.put(request.work(),
					Timing.of(9, Duration.ofMillis(700), request::send, request.check())));
		}
		return timings;
	}

	private static Map<Work, Timing> run(List<Request> requests, int rounds) {
		Map<Work, Timing> timings = new LinkedHashMap<>();
		for (int round = 0; round < rounds; round++) {
			for (Request request : requests) {
				request.check()
					.accept(timings.computeIfAbsent(request.work(), (work) -> new Timing()).time(request::send));
			}
		}
		return timings;
	}

	private List<Request> requests(Company.Reader reader, String format, Client client, String path) {
		int[] all = this.expected.found(reader, "").toArray();
		int deep = all.length * 9 / 10 - 1;
		Function<String, Work> work = (name) -> new Work(name, reader, format);
		return List.of(list(work.apply(FIRST_PAGE), client, path, Arrays.stream(all)),
				list(work.apply("Deep page"), client, path + "?after=" + this.expected.cursor(all[deep]),
						Arrays.stream(all).skip(deep + 1)),
				list(work.apply("Rare word"), client, path + "?q=" + People.RARE_WORD,
						this.expected.found(reader, People.RARE_WORD)),
				list(work.apply("One letter"), client, path + "?q=m", this.expected.found(reader, "m")),
				new Request(work.apply("Open a contact"), client, path + "/" + Company.contactId(all[deep]),
						(answer) -> assertThat(answer.body()).contains(this.expected.name(all[deep]))));
	}

	private static Request list(Work work, Client client, String path, IntStream contacts) {
		List<Long> page = Expected.page(contacts);
		return new Request(work, client, path,
				(answer) -> assertThat(work.format().equals("JSON")
						? answer.json().get("items").valueStream().map((item) -> item.get("id").asLong()).toList()
						: TICK_BOX.matcher(answer.body()).results().map((box) -> Long.valueOf(box.group(1))).toList())
					.as("%s", work)
					.isEqualTo(page));
	}

	/** One row of the report. */
	record Work(String name, Company.Reader reader, String format) {

		@Override
		public String toString() {
			return this.name + ", sees " + this.reader.label + ", " + this.format;
		}

	}

	private record Request(Work work, Client client, String path, Consumer<Answer> check) {

		Answer send() {
			return this.client.get(this.path).expect(200);
		}

	}

}
