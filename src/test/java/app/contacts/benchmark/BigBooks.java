package app.contacts.benchmark;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

import app.contacts.testing.Client;
import app.contacts.testing.Database;
import app.contacts.testing.WarProcess;

/** Whole books on a server with a 256 MB heap: import, export, sharing and CardDAV. */
final class BigBooks {

	private static final int OWNER = 0;

	private static final int GUEST = 1;

	/** "Linear" and "the same" need a tolerance before a run can judge them. */
	private static final double TOLERANCE = 1.25;

	private static final String TABLE = "Whole books, 256 MB heap";

	private static final String[] HEAP = { "-Xmx256m", "-XX:+ExitOnOutOfMemoryError" };

	private final Database kind;

	private final String column;

	private final Options options;

	private final Report report;

	BigBooks(Database kind, Options options, Report report) {
		this.kind = kind;
		this.column = Store.name(kind);
		this.options = options;
		this.report = report;
	}

	void measure(Map<String, Timing> radicale) throws Exception {
		int size = Math.min(100_000, Collections.max(this.options.sizes()));
		Map<String, Timing> released = (this.options.has("files") && this.options.has("release")) ? onTheRelease(size)
				: Map.of();
		this.report.progress(this.column + ": books of 10,000");
		try (Store store = Store.seeded(this.kind, new Company(0));
				WarProcess war = WarProcess.onJetty("", store.settings(), HEAP)) {
			Site site = new Site(war.address());
			Client owner = site.script(OWNER);
			ImportedBook warmUp = ImportedBook.of(owner, new People(10_000, 2));
			ImportedBook medium = ImportedBook.of(owner, Radicale.CARDS);
			if (this.options.has("carddav")) {
				sync(warmUp);
				compare(sync(medium), radicale);
			}
			this.report.progress(this.column + ": a book of " + Report.count(size));
			ImportedBook large = ImportedBook.of(owner, new People(size, 3));
			if (this.options.has("files")) {
				this.report.figure(TABLE, "Database after these imports, in MB", this.column,
						Report.count((int) store.megabytes()));
				transfer(warmUp);
				Map<String, Timing> forMedium = transfer(medium);
				transfer(large).forEach((work, timing) -> {
					linear(work, medium, forMedium.get(work), large, timing);
					if (!released.isEmpty()) {
						Release.compare(this.report, work + ", " + large, this.kind, released.get(work), timing,
								work.equals(Phone.IMPORT) ? 1.5 : 2);
					}
				});
				Client guest = site.script(GUEST);
				ImportedBook tiny = ImportedBook.of(owner, new People(10, 4));
				inTurns("Share", tiny, large, 2,
						(book, timing) -> book.shareAndRevoke(GUEST, guest, timing, new Timing()));
				inTurns("Revoke", tiny, large, 2,
						(book, timing) -> book.shareAndRevoke(GUEST, guest, new Timing(), timing));
			}
			if (this.options.has("carddav")) {
				this.report.progress(this.column + ": syncing it");
				ImportedBook small = ImportedBook.of(owner, new People(1_000, 5));
				Map<ImportedBook, String> tokens = new HashMap<>(
						Map.of(small, small.phone(OWNER).token(), large, large.phone(OWNER).token()));
				inTurns(Phone.UNCHANGED_SYNC, small, large, TOLERANCE,
						(book, timing) -> book.phone(OWNER).syncUnchanged(tokens.get(book), timing));
				inTurns(Phone.ONE_CHANGE_SYNC, small, large, 2, (book, timing) -> tokens.put(book,
						book.phone(OWNER).syncOneChange(tokens.get(book), book.addOne(), timing)));
			}
		}
	}

	/** After the same smaller books as today's WAR gets. */
	private Map<String, Timing> onTheRelease(int size) throws Exception {
		this.report.progress(this.column + ": books on the release");
		try (Store store = Release.seeded(this.kind, new Company(0));
				WarProcess war = WarProcess.onJetty(Release.war(), store.settings(), HEAP)) {
			Client owner = new Site(war.address()).script(OWNER);
			List.of(new People(10_000, 2), Radicale.CARDS)
				.forEach((people) -> transfer(ImportedBook.of(owner, people)));
			return transfer(ImportedBook.of(owner, new People(size, 3)));
		}
	}

	private static Map<String, Timing> transfer(ImportedBook book) {
		return new TreeMap<>(Map.of(Phone.IMPORT, book.importing(), "Export as vcf", book.export("vcf"),
				"Export as csv", book.export("csv")));
	}

	private static Map<String, Timing> sync(ImportedBook book) {
		Phone phone = book.phone(OWNER);
		Timing first = new Timing();
		phone.syncAll(first);
		Timing unchanged = new Timing();
		String token = phone.token();
		IntStream.range(0, 200).forEach((round) -> phone.syncUnchanged(token, unchanged));
		return new TreeMap<>(Map.of(Phone.IMPORT, book.importing(), Phone.FIRST_SYNC, first, Phone.UNCHANGED_SYNC,
				unchanged, Phone.NAME_QUERY, phone.queryName(50), Phone.ETAGS, phone.listEtags(5)));
	}

	private void compare(Map<String, Timing> ours, Map<String, Timing> radicale) {
		Map<String, Integer> targets = Map.of(Phone.IMPORT, 15, Phone.FIRST_SYNC, 15, Phone.UNCHANGED_SYNC, 100,
				Phone.NAME_QUERY, 100);
		ours.forEach((work, timing) -> {
			this.report.figure(Radicale.TABLE, work, this.column, timing);
			if (targets.containsKey(work) && radicale.containsKey(work)) {
				this.report.atLeast(work + ", " + this.column + " against Radicale", radicale.get(work).over(timing),
						targets.get(work));
			}
		});
	}

	private void linear(String work, ImportedBook small, Timing forSmall, ImportedBook large, Timing forLarge) {
		double ratio = figures(work, small, forSmall, large, forLarge);
		this.report.atMost(title(work + " per card", small, large),
				ratio * small.people().size() / large.people().size(), TOLERANCE);
	}

	/** The first half of the rounds warms up. */
	private void inTurns(String work, ImportedBook small, ImportedBook large, double target,
			BiConsumer<ImportedBook, Timing> once) {
		Timing forSmall = new Timing();
		Timing forLarge = new Timing();
		for (int round = -this.options.rounds() / 2; round < this.options.rounds() / 2 + 1; round++) {
			once.accept(small, (round < 0) ? new Timing() : forSmall);
			once.accept(large, (round < 0) ? new Timing() : forLarge);
		}
		this.report.atMost(title(work, small, large), figures(work, small, forSmall, large, forLarge), target);
	}

	private double figures(String work, ImportedBook small, Timing forSmall, ImportedBook large, Timing forLarge) {
		this.report.figure(TABLE, work + ", " + small, this.column, forSmall);
		this.report.figure(TABLE, work + ", " + large, this.column, forLarge);
		return forLarge.over(forSmall);
	}

	private String title(String work, ImportedBook small, ImportedBook large) {
		return work + ", " + this.column + ", " + large + " against " + small;
	}

}
