package app.contacts.benchmark;

import java.time.Duration;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

import com.zaxxer.hikari.HikariDataSource;

import app.contacts.benchmark.Request.Work;
import app.contacts.testing.Database;
import app.contacts.testing.WarProcess;

/**
 * One database at each size: the pages, the baseline, the release and the crowd. All
 * sizes run side by side and are asked in turn, so that they meet the same noise.
 */
final class Growth {

	/** Where the baseline and the crowd are measured, if the run goes that far. */
	private static final int MAIN_SIZE = 100_000;

	private static final String[] HEAP = { "-Xms2g", "-Xmx2g" };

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
			try (WarProcess war = WarProcess.onJetty("", store.settings(), HEAP)) {
				Site site = new Site(war.address());
				this.sites.put(company.size(), site);
				this.pages.put(company.size(), new Pages(site, expected));
				startAndMeasure(sizes, main);
			}
		}
	}

	private void measure(int main) throws Exception {
		Site site = this.sites.get(main);
		if (site == null || !this.options.has("release")) {
			measurePages();
			if (site != null && this.options.has("crowd")) {
				crowd(site, column(main));
			}
			return;
		}
		this.report.progress(column(main) + ": the release");
		Company company = new Company(main);
		try (Store store = Release.seeded(this.kind, company);
				WarProcess war = WarProcess.onJetty(Release.war(), store.settings(), HEAP)) {
			Site released = new Site(war.address());
			// Before other work, so that both are equally warm.
			Turns<Site> turns = new Turns<>();
			turns.add(released, new Pages(released, new Expected(company)).everyday());
			turns.add(site, this.pages.get(main).everyday());
			turns.run(this.options.rounds() * 8, this.options.rounds())
				.forEach((work, timings) -> Release.compare(this.report, work.toString(), this.kind,
						timings.get(released), timings.get(site), 2));
			measurePages();
			if (this.options.has("crowd")) {
				double before = crowd(released, column(main) + ", release");
				this.report.atLeast("32 clients, " + column(main) + " against the release",
						crowd(site, column(main)) / before, 2);
			}
		}
	}

	private void measurePages() {
		if (this.options.has("pages")) {
			this.report.progress(Store.name(this.kind) + ": pages");
			measurePages(Pages::requests, this.options.rounds());
			this.report.progress(Store.name(this.kind) + ": slower pages");
			measurePages(Pages::slowerRequests, Math.max(1, this.options.rounds() / 10));
		}
	}

	private void measurePages(Function<Pages, List<Request>> which, int rounds) {
		Turns<Integer> turns = new Turns<>();
		this.pages.forEach((size, some) -> turns.add(size, which.apply(some)));
		turns.run(rounds * 2, rounds).forEach(this::judge);
	}

	private double crowd(Site site, String column) throws InterruptedException {
		this.report.progress(column + ": 32 clients");
		Duration length = Duration.ofSeconds(this.options.seconds());
		return new Crowd().measure(site, length, column, this.report);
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
