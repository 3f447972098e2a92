package app.contacts.monitoring;

import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import javax.sql.DataSource;

import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.metrics.micrometer.MicrometerMetricsTrackerFactory;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.MeterBinder;
import io.micrometer.core.instrument.binder.jvm.JvmGcMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmThreadMetrics;
import io.micrometer.core.instrument.binder.system.FileDescriptorMetrics;
import io.micrometer.core.instrument.binder.system.ProcessorMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.stereotype.Component;

import app.contacts.database.Databases;
import app.contacts.maintenance.BackupSchedule;
import app.contacts.maintenance.Build;
import app.contacts.settings.MetricsSettings;
import app.contacts.settings.Settings;

/** The metrics that are read off the JVM, the pool and the disk. */
@Component
class Gauges implements DisposableBean {

	private @Nullable JvmGcMetrics collections;

	Gauges(MetricsSettings metrics, MeterRegistry meters, Settings settings, Build build, DataSource database,
			BackupSchedule backups) throws SQLException {
		if (!metrics.isOn()) {
			return;
		}
		this.collections = new JvmGcMetrics();
		List.<MeterBinder>of(this.collections, new JvmMemoryMetrics(), new JvmThreadMetrics(), new ProcessorMetrics(),
				new UptimeMetrics(), new FileDescriptorMetrics())
			.forEach((binder) -> binder.bindTo(meters));
		database.unwrap(HikariDataSource.class).setMetricsTrackerFactory(new MicrometerMetricsTrackerFactory(meters));
		Gauge.builder("contacts.build.info", () -> 1)
			.tags("version", build.version(), "commit", build.commit(), "schema", build.schema())
			.register(meters);
		if (settings.databaseUrl().isEmpty()) {
			Path file = Databases.embeddedFile(settings.dataDir());
			Gauge.builder("contacts.database.bytes", () -> Size.of(file).bytes()).register(meters);
			Gauge.builder("contacts.database.free.bytes", () -> Size.freeAt(file).bytes()).register(meters);
		}
		if (backups.state().isPresent()) {
			Gauge.builder("contacts.backup.overdue", () -> backups.state().orElseThrow().overdue() ? 1 : 0)
				.register(meters);
			Gauge
				.builder("contacts.backup.newest.timestamp.seconds",
						() -> backups.state()
							.orElseThrow()
							.files()
							.stream()
							.mapToLong((newest) -> newest.time().toEpochSecond())
							.findFirst()
							.orElse(0))
				.register(meters);
		}
	}

	@Override
	public void destroy() {
		if (this.collections != null) {
			this.collections.close();
		}
	}

}
