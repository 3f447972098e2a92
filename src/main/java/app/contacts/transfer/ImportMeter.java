package app.contacts.transfer;

import java.io.IOException;
import java.util.Map;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import org.springframework.stereotype.Component;

/** Counts imports and their cards for {@code /metrics}. */
@Component
class ImportMeter {

	private final MeterRegistry meters;

	private final Timer done;

	private final Timer failed;

	ImportMeter(MeterRegistry meters) {
		this.meters = meters;
		this.done = meters.timer("contacts.imports", "outcome", "done");
		this.failed = meters.timer("contacts.imports", "outcome", "failed");
	}

	ImportReport record(Work work) throws IOException {
		Timer.Sample duration = Timer.start();
		Timer outcome = this.failed;
		try {
			ImportReport report = work.run();
			outcome = this.done;
			Map.of("created", report.created(), "updated", report.updated(), "skipped", report.skipped())
				.forEach((fate, cards) -> this.meters.counter("contacts.import.cards", "outcome", fate)
					.increment(cards));
			return report;
		}
		finally {
			duration.stop(outcome);
		}
	}

	interface Work {

		ImportReport run() throws IOException;

	}

}
