package app.contacts.benchmark;

import java.time.Duration;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

import com.zaxxer.hikari.HikariDataSource;

import app.contacts.benchmark.Request.Work;
import app.contacts.testing.Database;
import app.contacts.testing.WarProcess;

/**
 * One database at each size: the pages, the baseline and the crowd. All sizes run side by
 * side and are asked in turn, so that they meet the same noise.
 */
final class Growth {

	/** Where the baseline and the crowd are measured, if the run goes that far. */
	private static final int MAIN_SIZE = 100_000;

	private final Database kind;

	private final Options options;

	private final Report report;

	private final Map<Integer, Pages> pages = new TreeMap<>();

	private final Map<Integer, Site> sites = new HashMap<>();

	private Map<Company.Reader, Timing> baseline = Map.of();

	Growth(Database kind, Options options, Report report) {
		this.kind = kind;
		this.options = options;
		this.report = report;
	}

	void measure() throws Exception {
		// The embedded database is not meant for more.
		List<Integer> sizes = this.options.sizes()
			.stream()
			.filter((size) -> this.kind != Database.H2 || size <= MAIN_SIZE)
			.toList();
		int main = sizes.stream().filter((size) -> size <= MAIN_SIZE).max(Integer::compare).orElse(0);
		startAndMeasure(sizes.stream().filter((size) -> size == main || this.options.has("pages")).iterator(), main);
	}

	/** Starts the next size, and keeps it running until all are measured. */
	private void startAndMeasure(Iterator<Integer> sizes, int main) throws Exception {
		if (!sizes.hasNext()) {
			measure(main);
			return;
		}
		Company company = new Company(sizes.next());
		this.report.progress(column(company.size()) + ": seeding");
		try (Store store = Store.seeded(this.kind, company)) {
			Expected expected = new Expected(company);
			if (company.size() == main && this.options.has("baseline")) {
				measureBaseline(store, expected, column(main));
			}
			try (WarProcess war = WarProcess.onJetty("", store.settings(), "-Xms2g", "-Xmx2g")) {
				Site site = new Site(war.address());
				this.sites.put(company.size(), site);
				this.pages.put(company.size(), new Pages(site, expected));
				startAndMeasure(sizes, main);
			}
		}
	}

	private void measure(int main) throws Exception {
		if (this.options.has("pages")) {
			this.report.progress(Store.name(this.kind) + ": pages");
			Map<Work, Map<Integer, Request>> requests = new LinkedHashMap<>();
			this.pages.forEach((size, some) -> some.requests()
				.forEach((request) -> requests.computeIfAbsent(request.work(), (work) -> new TreeMap<>())
					.put(size, request)));
			run(requests, this.options.rounds() * 2);
			run(requests, this.options.rounds()).forEach(this::judge);
			this.report.progress(Store.name(this.kind) + ": pages without a target");
			this.pages.forEach((size, some) -> some.measureOthers()
				.forEach((work, timing) -> this.report.figure("Pages without a target", work.toString(), column(size),
						timing)));
		}
		if (this.sites.containsKey(main) && this.options.has("crowd")) {
			this.report.progress(column(main) + ": 32 clients");
			new Crowd().measure(this.sites.get(main), Duration.ofSeconds(this.options.seconds()), column(main),
					this.report);
		}
	}

	private static Map<Work, Map<Integer, Timing>> run(Map<Work, Map<Integer, Request>> requests, int rounds) {
		Map<Work, Map<Integer, Timing>> timings = new LinkedHashMap<>();
		for (int round = 0; round < rounds; round++) {
			requests.forEach((work,
					bySize) -> bySize.forEach((size, request) -> request.check()
						.accept(timings.computeIfAbsent(work, (key) -> new TreeMap<>())
							.computeIfAbsent(size, (key) -> new Timing())
							.time(request::send))));
		}
		return timings;
	}

	private void measureBaseline(Store store, Expected expected, String column) {
		this.report.progress(column + ": baseline");
		try (HikariDataSource database = store.connect()) {
			this.baseline = new Baseline(database).measure(expected);
		}
		this.baseline.forEach(
				(reader, timing) -> this.report.figure("Baseline", "First page, sees " + reader.label, column, timing));
	}

	private void judge(Work work, Map<Integer, Timing> bySize) {
		bySize.forEach((size, timing) -> {
			this.report.figure("Pages", work.toString(), column(size), timing);
			this.baseline.forEach((reader, textbook) -> {
				if (size == MAIN_SIZE && work.equals(new Work(Pages.FIRST_PAGE, reader, work.format()))) {
					this.report.atLeast(work + ", " + column(size) + " against the baseline", textbook.over(timing),
							500);
				}
			});
			if (bySize.containsKey(size / 10)) {
				this.report.atMost(work + ", " + column(size) + " against a tenth", timing.over(bySize.get(size / 10)),
						2);
			}
		});
	}

	private String column(int size) {
		return Store.name(this.kind) + " " + Report.count(size);
	}

}
