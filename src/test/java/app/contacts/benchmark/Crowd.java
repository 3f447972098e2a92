package app.contacts.benchmark;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.IntStream;

import app.contacts.testing.Answer;
import app.contacts.testing.Client;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * 32 clients that read, write and share without a pause. Each is in three teams, so every
 * book that is written to has several writers.
 */
final class Crowd {

	private static final int CLIENTS = 32;

	private static final String TABLE = "32 clients";

	private final Map<String, Timing> timings = new ConcurrentSkipListMap<>();

	private final Timing all = new Timing();

	private final Queue<Throwable> errors = new ConcurrentLinkedQueue<>();

	/** Returns the requests a second. */
	double measure(Site site, Duration length, String column, Report report) throws InterruptedException {
		List<Member> members = IntStream.range(0, CLIENTS)
			.mapToObj((user) -> new Member(user, site.script(user)))
			.toList();
		Instant start = Instant.now();
		List<Thread> threads = members.stream()
			.map((member) -> new Thread(() -> member.workUntil(start.plus(length))))
			.toList();
		threads.forEach(Thread::start);
		for (Thread thread : threads) {
			thread.join();
		}
		double seconds = Duration.between(start, Instant.now()).toMillis() / 1e3;
		report.figure(TABLE, "Requests a second", column, Report.number(this.all.count() / seconds));
		report.figure(TABLE, "All requests", column, this.all);
		this.timings.forEach((kind, timing) -> report.figure(TABLE, kind, column, timing));
		this.errors.stream().limit(3).forEach(Throwable::printStackTrace);
		report.verdict("32 clients for " + length.toSeconds() + " s, " + column,
				this.errors.size() + " errors in " + Report.count(this.all.count()) + " requests",
				"no error, no deadlock", this.errors.isEmpty());
		return this.all.count() / seconds;
	}

	private final class Member {

		private final int user;

		private final Client api;

		private final SplittableRandom random;

		private final People people;

		/** The contacts that this client made, with the names it last gave them. */
		private final Map<String, String> names = new HashMap<>();

		private final List<String> paths = new ArrayList<>();

		Member(int user, Client api) {
			this.user = user;
			this.api = api;
			this.random = new SplittableRandom(user);
			this.people = new People(Integer.MAX_VALUE, 100 + user);
		}

		void workUntil(Instant end) {
			while (Instant.now().isBefore(end)) {
				try {
					act(this.paths.isEmpty() ? 0 : this.random.nextInt(10));
				}
				catch (RuntimeException | AssertionError failure) {
					Crowd.this.errors.add(failure);
				}
			}
		}

		private void act(int choice) {
			People.Person person = this.people.get(this.random.nextInt(1, 1_000_000));
			String body = "{'name': '%s', 'emails': [{'value': '%s', 'label': 'work'}]}".formatted(person.name(),
					person.email());
			switch (choice) {
				case 0 -> {
					String book = "/api/v1" + Company.bookId(any(Company.groupsOf(this.user))).path();
					String path = "/api/v1/contacts/"
							+ send("Create", "POST", book + "/contacts", body, 201).json().get("id");
					this.paths.add(path);
					this.names.put(path, person.name());
				}
				case 1 -> {
					String path = any(this.paths);
					send("Edit", "PUT", path, body, 200);
					this.names.put(path, person.name());
				}
				case 2 ->
					share(this.random.nextBoolean() ? any(this.paths) : "/api/v1" + Company.bookId(this.user).path());
				case 3, 4, 5 -> assertThat(send("List", "GET", "/api/v1/contacts", "", 200).json().get("items"))
					.hasSizeBetween(1, 50);
				case 6, 7 -> {
					String word = person.email().split("[.@]")[1];
					send("Search", "GET", "/api/v1/contacts?q=" + word, "", 200).json()
						.get("items")
						.forEach((item) -> assertThat(item.toString()).containsIgnoringCase(word));
				}
				default -> {
					String path = any(this.paths);
					assertThat(send("Open", "GET", path, "", 200).json().get("name").asString())
						.isEqualTo(this.names.get(path));
				}
			}
		}

		private void share(String path) {
			String entry = path + "/access/user:" + Company.username(this.random.nextInt(600, 610));
			if (this.random.nextBoolean()) {
				send("Share or revoke", "PUT", entry, "{'permissions': ['read', 'write']}", 204);
			}
			else {
				send("Share or revoke", "DELETE", entry, "", 204);
			}
		}

		private Answer send(String kind, String method, String path, String body, int status) {
			Timing timing = Crowd.this.timings.computeIfAbsent(kind, (name) -> new Timing());
			return Crowd.this.all.time(() -> timing.time(() -> this.api.json(method, path, body))).expect(status);
		}

		private <T> T any(List<T> choices) {
			return choices.get(this.random.nextInt(choices.size()));
		}

	}

}
