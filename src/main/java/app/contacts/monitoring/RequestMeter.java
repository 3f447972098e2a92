package app.contacts.monitoring;

import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.web.filter.OncePerRequestFilter;

import app.contacts.settings.MetricsSettings;
import app.contacts.web.Requests;

/**
 * Times every request. Each label comes from a fixed list, so no name or id gets into
 * one, and no visitor can make up new series.
 */
final class RequestMeter extends OncePerRequestFilter {

	private static final Map<String, String> AREAS = Map.of("api", "api", "dav", "carddav", ".well-known", "carddav",
			"assets", "assets", "health", "monitoring", "metrics", "monitoring");

	private static final Set<String> METHODS = Set.of("GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS",
			"PROPFIND", "PROPPATCH", "REPORT");

	private static final Duration[] BUCKETS = LongStream.of(5, 10, 25, 50, 100, 250, 1_000, 5_000, 30_000)
		.mapToObj(Duration::ofMillis)
		.toArray(Duration[]::new);

	private final MeterRegistry meters;

	private final boolean on;

	RequestMeter(MeterRegistry meters, MetricsSettings settings) {
		this.meters = meters;
		this.on = settings.isOn();
	}

	@Override
	protected boolean shouldNotFilter(HttpServletRequest request) {
		return !this.on;
	}

	@Override
	protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
			throws ServletException, IOException {
		Timer.Sample duration = Timer.start();
		String status = "broken";
		try {
			chain.doFilter(request, response);
			status = Integer.toString(response.getStatus());
		}
		finally {
			String[] segments = Requests.path(request).split("/", 3);
			duration.stop(Timer.builder("contacts.requests")
				.tag("area", AREAS.getOrDefault(segments[Math.min(1, segments.length - 1)], "pages"))
				.tag("method", METHODS.contains(request.getMethod()) ? request.getMethod() : "other")
				.tag("status", status)
				.serviceLevelObjectives(BUCKETS)
				.register(this.meters));
		}
	}

}
