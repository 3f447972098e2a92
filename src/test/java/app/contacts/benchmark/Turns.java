package app.contacts.benchmark;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

import app.contacts.benchmark.Request.Work;

/** Asks several servers in turn, so that they meet the same noise. */
final class Turns<K> {

	private final Map<Work, Map<K, Request>> requests = new LinkedHashMap<>();

	void add(K server, List<Request> some) {
		some.forEach((request) -> this.requests.computeIfAbsent(request.work(), (work) -> new LinkedHashMap<>())
			.put(server, request));
	}

	Map<Work, Map<K, Timing>> run(int warmUpRounds, int rounds) {
		run(warmUpRounds);
		return run(rounds);
	}

	private Map<Work, Map<K, Timing>> run(int rounds) {
		Map<Work, Map<K, Timing>> timings = new LinkedHashMap<>();
		for (int round = 0; round < rounds; round++) {
			this.requests.forEach((work,
					byServer) -> byServer.forEach((server, request) -> request.check()
						.accept(timings.computeIfAbsent(work, (key) -> new LinkedHashMap<>())
							.computeIfAbsent(server, (key) -> new Timing())
							.time(request::send))));
		}
		return timings;
	}

}
