package app.contacts.benchmark;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

import com.zaxxer.hikari.HikariDataSource;

import app.contacts.testing.Database;
import app.contacts.testing.WarProcess;

/** One database at each size: the pages, the baseline and the crowd. */
final class Growth {

	/** Where the baseline and the crowd are measured, if the run goes that far. */
	private static final int MAIN_SIZE = 100_000;

	private final Database kind;

	private final Options options;

	private final Report report;

	private final Map<Integer, Map<Pages.Work, Timing>> bySize = new HashMap<>();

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
		for (int size : sizes) {
			if (size == main || this.options.has("pages")) {
				measure(new Company(size), size == main);
			}
		}
	}

	private void measure(Company company, boolean main) throws Exception {
		String column = Store.name(this.kind) + " " + Report.count(company.size());
		this.report.progress(column + ": seeding");
		try (Store store = Store.seeded(this.kind, company)) {
			Expected expected = new Expected(company);
			Map<Company.Reader, Timing> baseline = (main && this.options.has("baseline"))
					? baseline(store, expected, column) : Map.of();
			try (WarProcess war = WarProcess.onJetty("", store.settings(), "-Xms2g", "-Xmx2g")) {
				Site site = new Site(war.address());
				if (this.options.has("pages")) {
					this.report.progress(column + ": pages");
					Pages pages = new Pages(site, expected);
					judge(company.size(), pages.measure(this.options.rounds() * 2, this.options.rounds()), baseline,
							column);
					this.report.progress(column + ": pages without a target");
					pages.measureOthers()
						.forEach((work, timing) -> this.report.figure("Pages without a target", work.toString(), column,
								timing));
				}
				if (main && this.options.has("crowd")) {
					this.report.progress(column + ": 32 clients");
					new Crowd().measure(site, Duration.ofSeconds(this.options.seconds()), column, this.report);
				}
			}
		}
	}

	private Map<Company.Reader, Timing> baseline(Store store, Expected expected, String column) {
		this.report.progress(column + ": baseline");
		try (HikariDataSource database = store.connect()) {
			Map<Company.Reader, Timing> timings = new Baseline(database).measure(expected);
			timings.forEach((reader, timing) -> this.report.figure("Baseline", "First page, sees " + reader.label,
					column, timing));
			return timings;
		}
	}

	private void judge(int size, Map<Pages.Work, Timing> timings, Map<Company.Reader, Timing> baseline, String column) {
		this.bySize.put(size, timings);
		timings.forEach((work, timing) -> {
			this.report.figure("Pages", work.toString(), column, timing);
			if (size == MAIN_SIZE && work.name().equals(Pages.FIRST_PAGE) && !baseline.isEmpty()) {
				this.report.atLeast(work + ", " + column + " against the baseline",
						baseline.get(work.reader()).over(timing), 500);
			}
		});
		this.bySize.getOrDefault(size / 10, Map.of())
			.forEach((work, smaller) -> this.report.atMost(work + ", " + column + " against a tenth",
					timings.get(work).over(smaller), 2));
	}

}
