package app.contacts.benchmark;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

import app.contacts.card.Card;
import app.contacts.format.CardWriter;
import app.contacts.format.ContactFile;
import app.contacts.format.ContactReader;
import app.contacts.format.ExportFormat;
import app.contacts.format.ReadOptions;
import app.contacts.format.ReadResult;
import app.contacts.support.Spool;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * Writes and reads each file format without a database, in a JVM with a 256 MB heap.
 * Times are those of the thread's CPU, which other work on the machine hardly changes.
 */
public final class Formats {

	private static final String TABLE = "File formats, 256 MB heap";

	private static final String ZIP = "zip";

	private static final int SMALL = 10_000;

	private static final int LARGE = 100_000;

	private Formats() {
	}

	static void measure(Report report) throws IOException, InterruptedException {
		for (String format : Stream.concat(Arrays.stream(ExportFormat.values()).map(ExportFormat::key), Stream.of(ZIP))
			.toList()) {
			report.progress("Files as " + format);
			Process process = new ProcessBuilder(Path.of(System.getProperty("java.home"), "bin", "java").toString(),
					"-Xmx256m", "-XX:+UseSerialGC", "-cp", System.getProperty("java.class.path"),
					Formats.class.getName(), format)
				.redirectError(ProcessBuilder.Redirect.INHERIT)
				.start();
			List<long[]> runs = process.inputReader()
				.lines()
				.map((line) -> Arrays.stream(line.split(" ")).mapToLong(Long::parseLong).toArray())
				.toList();
			assertThat(process.waitFor()).as(format).isZero();
			List<String> columns = List.of("Write", "Read", "Heap in MB");
			for (int at = 0; at < columns.size(); at++) {
				report.figure(TABLE, format, columns.get(at) + ", 10,000", Report.count((int) runs.get(0)[at]));
				report.figure(TABLE, format, columns.get(at) + ", 100,000", Report.count((int) runs.get(1)[at]));
				if (at == 1 || (at == 0 && !format.equals(ZIP))) {
					report.atMost(columns.get(at) + " " + format + " per card, 100,000 against 10,000",
							(double) runs.get(1)[at] / runs.get(0)[at] * SMALL / LARGE, 1.25);
				}
			}
		}
	}

	/** The first run warms up. */
	public static void main(String[] arguments) throws IOException {
		run(arguments[0], LARGE);
		String large = run(arguments[0], LARGE);
		System.out.println(run(arguments[0], SMALL) + "\n" + large);
	}

	private static String run(String format, int size) throws IOException {
		Meter writing = new Meter(size);
		try (Spool spool = Spool
			.of((out) -> write(format, new People(size, 6), new BufferedOutputStream(out), writing))) {
			long written = writing.milliseconds();
			Meter reading = new Meter(size);
			try (ContactReader reader = ContactFile.read(spool.file(), ReadOptions.NONE)) {
				for (ReadResult result = reader.next(); result != null; result = reader.next()) {
					assertThat(result.card().orElseThrow().mainEmail()).endsWith(".example");
					reading.count();
				}
			}
			assertThat(reading.cards).isEqualTo(size);
			// The zip is written by the benchmark, not by the product.
			return written + " " + reading.milliseconds() + " "
					+ (Math.max(format.equals(ZIP) ? 0 : writing.heap, reading.heap) >> 20);
		}
	}

	private static void write(String format, People people, OutputStream out, Meter meter) throws IOException {
		if (format.equals(ZIP)) {
			try (ZipOutputStream zip = new ZipOutputStream(out)) {
				for (int number = 0; number < people.size(); number++) {
					zip.putNextEntry(new ZipEntry(number + ".vcf"));
					zip.write(people.get(number).vcard().getBytes(StandardCharsets.UTF_8));
				}
			}
			return;
		}
		try (CardWriter writer = Arrays.stream(ExportFormat.values())
			.filter((it) -> it.key().equals(format))
			.findFirst()
			.orElseThrow()
			.writer(out)) {
			for (int number = 0; number < people.size(); number++) {
				writer.write(Card.parse(people.get(number).vcard()));
				meter.count();
			}
		}
	}

	/** Looks at what a full collection leaves, halfway and at the last card. */
	private static final class Meter {

		private final long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();

		private final int size;

		private int cards;

		private long heap;

		Meter(int size) {
			this.size = size;
		}

		void count() {
			if (++this.cards % (this.size / 2) == 0) {
				ManagementFactory.getMemoryMXBean().gc();
				this.heap = Math.max(this.heap, ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
			}
		}

		long milliseconds() {
			return (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - this.start) / 1_000_000;
		}

	}

}
