package app.contacts.benchmark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import app.contacts.benchmark.Request.Work;
import app.contacts.contact.SortOrder;
import app.contacts.testing.Client;

import static org.assertj.core.api.Assertions.assertThat;

/** What the three readers ask one server for, and the right answer to each. */
final class Pages {

	static final String FIRST_PAGE = "First page";

	private static final String OPEN = "Open a contact";

	private static final String API = "/api/v1/contacts";

	private final Site site;

	private final Expected expected;

	Pages(Site site, Expected expected) {
		this.site = site;
		this.expected = expected;
	}

	/** Those that must beat the release, which can answer them too. */
	List<Request> everyday() {
		return Arrays.stream(Company.Reader.values())
			.flatMap((reader) -> Stream.of(byName(reader, "JSON", this.site.script(reader.user), API),
					byName(reader, "HTML", this.site.browser(reader.user), "/contacts")))
			.flatMap(List::stream)
			.filter((request) -> Set.of(FIRST_PAGE, OPEN).contains(request.work().name()))
			.toList();
	}

	List<Request> requests() {
		List<Request> requests = new ArrayList<>();
		requests.add(new Request(new Work("/health", "anyone", "text"), Client.of(this.site.address()), "/health",
				(answer) -> assertThat(answer.body()).isNotEmpty()));
		for (Company.Reader reader : Company.Reader.values()) {
			Client script = this.site.script(reader.user);
			Client browser = this.site.browser(reader.user);
			requests.addAll(byName(reader, "JSON", script, API));
			requests.addAll(byName(reader, "HTML", browser, "/contacts"));
			requests.addAll(sortedAndNarrowed(reader, script));
			requests.addAll(onlyOnPages(reader, browser));
		}
		// Only a manager has shared anything. The directory's owner has the book's
		// number.
		Company company = this.expected.company();
		requests.add(Request.list(new Work("Shared by me", "owns the directory", "HTML"),
				this.site.browser(Company.DIRECTORY), "/contacts?only=shared-by-me",
				this.expected.found(Company.Reader.EVERYTHING, "")
					.filter((contact) -> company.bookOf(contact) == Company.DIRECTORY && company.entriesOf(contact)
						.values()
						.stream()
						.anyMatch((grant) -> !grant.blocked() && !grant.manages()))));
		return requests;
	}

	/** Some of these read all that the user can, so they get fewer samples. */
	List<Request> slowerRequests() {
		List<Request> requests = new ArrayList<>();
		for (Company.Reader reader : Company.Reader.values()) {
			Client browser = this.site.browser(reader.user);
			int[] all = this.expected.found(reader, "").toArray();
			int deep = all.length * 9 / 10;
			requests.addAll(List.of(
					Request.list(new Work("Previous page", reader, "HTML"), browser,
							"/contacts?before=" + this.expected.cursor(all[deep]),
							Arrays.stream(all, Math.max(0, deep - 50), deep)),
					Request.list(new Work("A common word", reader, "HTML"), browser, "/contacts?q=maria",
							this.expected.found(reader, "maria")),
					Request.list(new Work("Two common words", reader, "HTML"), browser, "/contacts?q=maria+logistics",
							this.expected.found(reader, "maria logistics"))));
			long matches = this.expected.found(reader, "m").limit(10_000).count();
			requests.add(new Request(new Work("Counting one letter", reader, "HTML"), browser,
					"/contacts?q=m&count=true", (answer) -> assertThat(answer.text())
						.containsPattern(" " + Report.count((int) matches) + "\\+? contact")));
			for (String path : List.of("/books", "/duplicates", "/trash", "/review", "/contacts/tags")) {
				requests.add(new Request(new Work(path, reader, "HTML"), browser, path,
						(answer) -> assertThat(answer.body()).contains("</html>")));
			}
		}
		return requests;
	}

	private List<Request> byName(Company.Reader reader, String format, Client client, String path) {
		int[] all = this.expected.found(reader, "").toArray();
		int deep = all.length * 9 / 10 - 1;
		Function<String, Work> work = (name) -> new Work(name, reader, format);
		return List.of(Request.list(work.apply(FIRST_PAGE), client, path, Arrays.stream(all)),
				Request.list(work.apply("Deep page"), client, path + "?after=" + this.expected.cursor(all[deep]),
						Arrays.stream(all).skip(deep + 1)),
				Request.list(work.apply("Rare word"), client, path + "?q=" + People.RARE_WORD,
						this.expected.found(reader, People.RARE_WORD)),
				Request.list(work.apply("One letter"), client, path + "?q=m", this.expected.found(reader, "m")),
				new Request(work.apply(OPEN), client, path + "/" + Company.contactId(all[deep]),
						(answer) -> assertThat(answer.body()).contains(this.expected.person(all[deep]).name())));
	}

	/** As JSON, which has less of a fixed cost to hide growth behind. */
	private List<Request> sortedAndNarrowed(Company.Reader reader, Client script) {
		Function<String, Work> work = (name) -> new Work(name, reader, "JSON");
		List<Request> requests = new ArrayList<>();
		for (SortOrder order : EnumSet.complementOf(EnumSet.of(SortOrder.NAME))) {
			requests.add(Request.list(work.apply("By " + order.label().toLowerCase(Locale.ROOT)), script,
					API + "?sort=" + order.key(), this.expected.seen(reader, order)));
		}
		if (reader == Company.Reader.EVERYTHING) {
			requests.add(Request.list(work.apply("A team book by family name"), script,
					API + "?sort=family&book=" + Company.bookId(0), this.expected.seen(reader, SortOrder.FAMILY)
						.filter((contact) -> this.expected.company().bookOf(contact) == 0)));
		}
		Map.of("A common tag", People.TAGS.get(0), "A rare tag", People.RARE_WORD)
			.entrySet()
			.stream()
			.sorted(Map.Entry.comparingByKey())
			.forEach((tag) -> requests.add(Request.list(work.apply(tag.getKey()), script,
					API + "?tag=" + tag.getValue(), this.expected.found(reader, "")
						.filter((contact) -> this.expected.person(contact).tag().equals(tag.getValue())))));
		int[] starred = this.expected.found(Company.Reader.TWENTY, "").toArray();
		Arrays.stream(starred)
			.forEach((contact) -> script.json("PUT", API + "/" + Company.contactId(contact) + "/favourite", "")
				.expect(204));
		requests.add(Request.list(work.apply("Favourites"), script, API + "?favourite=true", Arrays.stream(starred)));
		Map<String, Long> tags = this.expected.tags(reader);
		requests.add(new Request(work.apply("All tags"), script, "/api/v1/tags",
				(answer) -> assertThat(answer.json()
					.get("items")
					.valueStream()
					.collect(Collectors.toMap((tag) -> tag.get("name").asString(), (tag) -> tag.get("count").asLong())))
					.isEqualTo(tags)));
		return requests;
	}

	private List<Request> onlyOnPages(Company.Reader reader, Client browser) {
		Function<String, Work> work = (name) -> new Work(name, reader, "HTML");
		return List.of(
				Request.list(work.apply("Jump to a letter"), browser, "/contacts?sort=family&letter=M",
						this.expected.seen(reader, SortOrder.FAMILY)
							.filter((contact) -> this.expected.person(contact).family().charAt(0) >= 'M')),
				Request.list(work.apply("Birthdays"), browser, "/contacts/birthdays", this.expected.birthdays(reader)),
				Request.list(work.apply("Private"), browser, "/contacts?only=private",
						this.expected.found(reader, "").filter(Company::isPrivate)),
				Request.list(work.apply("Shared by me"), browser, "/contacts?only=shared-by-me", IntStream.empty()),
				Request.list(work.apply("Suggestions"), browser, "/contacts/suggestions?q=m",
						this.expected.found(reader, "m").limit(8)));
	}

}
