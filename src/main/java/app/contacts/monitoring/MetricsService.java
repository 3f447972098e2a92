package app.contacts.monitoring;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.composite.CompositeMeterRegistry;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import jakarta.servlet.http.HttpServletRequest;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.stereotype.Service;

import app.contacts.settings.MetricsSettings;

/** This node's metrics. Reading them needs no database, so they outlast its outage. */
@Service
public class MetricsService {

	private final MeterRegistry meters;

	MetricsService(MeterRegistry meters) {
		this.meters = meters;
	}

	/** Without a token, one that records nothing. */
	static MeterRegistry registry(MetricsSettings settings) {
		return settings.isOn() ? new PrometheusMeterRegistry(PrometheusConfig.DEFAULT) : new CompositeMeterRegistry();
	}

	@PreAuthorize("@metricsToken.isIn(#request)")
	public String scrape(HttpServletRequest request) {
		return ((PrometheusMeterRegistry) this.meters).scrape();
	}

}
