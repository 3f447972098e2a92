package app.contacts;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.http.server.PathContainer;

import app.contacts.account.Role;
import app.contacts.testing.Answer;
import app.contacts.testing.Client;
import app.contacts.testing.Database;
import app.contacts.testing.OnBothDatabases;
import app.contacts.testing.Person;
import app.contacts.testing.TestApp;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * Who gets which status on every route, through the real filter chain. Each request meets
 * a book and contacts of its own, so that one row cannot change the next.
 */
class RouteTest extends OnBothDatabases {

	private static final List<String> WHO = List.of("nobody", "stranger", "blocked", "viewer", "editor", "manager",
			"owner", "auditor", "admin");

	private static final Map<Database, Cast> CASTS = new EnumMap<>(Database.class);

	static Stream<Route> routes() throws IOException {
		List<Route> routes = new ArrayList<>();
		for (Resource table : new PathMatchingResourcePatternResolver().getResources("classpath:routes/*.txt")) {
			table.getContentAsString(StandardCharsets.UTF_8)
				.lines()
				.filter((line) -> !line.isBlank() && !line.startsWith("#"))
				.map(Route::parse)
				.forEach(routes::add);
		}
		return routes.stream();
	}

	@ParameterizedTest
	@MethodSource("routes")
	void answersAccordingToTheAccessList(Route route) {
		Cast cast = CASTS.computeIfAbsent(this.database, (key) -> new Cast(this.app));
		List<Integer> statuses = new ArrayList<>();
		RouteScene scene = new RouteScene(cast.people);
		for (String who : WHO) {
			Answer answer = cast.send(who, route, scene);
			statuses.add(answer.location().contains("/login") ? 401 : answer.status());
			assertThat(answer.body()).doesNotContain("Exception", "\tat ");
			if (answer.status() < 400 && !route.method().equals("GET")) {
				scene = new RouteScene(cast.people);
			}
		}
		assertThat(statuses).as("%s for %s", route, WHO).isEqualTo(route.statuses());
	}

	@Test
	void everyMappedRouteIsInTheTable() throws IOException {
		List<Route> table = routes().toList();
		List<String> missing = new ArrayList<>();
		this.app.forEachRoute((method, pattern) -> {
			if (table.stream()
				.noneMatch((route) -> route.method().equals(method.name()) && pattern.matches(
						PathContainer.parsePath(route.path().replaceAll("\\{\\w+}", "1").replaceFirst("\\?.*", ""))))) {
				missing.add(method + " " + pattern);
			}
		});
		assertThat(missing).isEmpty();
	}

	/**
	 * A line of a table: a status for each of {@link #WHO}, the method, the path, the
	 * body.
	 */
	record Route(List<Integer> statuses, String method, String path, String body) {

		static Route parse(String line) {
			String[] cells = line.strip().split("\\s+", WHO.size() + 3);
			return new Route(Arrays.stream(cells).limit(WHO.size()).map(Integer::valueOf).toList(), cells[WHO.size()],
					cells[WHO.size() + 1], (cells.length > WHO.size() + 2) ? cells[WHO.size() + 2] : "");
		}

		@Override
		public String toString() {
			return this.method + " " + this.path;
		}

	}

	private static final class Cast {

		private final Map<String, Person> people = new HashMap<>();

		private final Map<String, Client> browsers = new HashMap<>();

		private final TestApp app;

		Cast(TestApp app) {
			this.app = app;
			for (String who : WHO.subList(1, WHO.size())) {
				Role role = Map.of("admin", Role.ADMIN, "auditor", Role.AUDITOR).getOrDefault(who, Role.USER);
				this.people.put(who, app.user(who, role));
			}
		}

		Answer send(String who, Route route, RouteScene scene) {
			String path = scene.fill(route.path());
			Person person = this.people.get(who);
			if (path.startsWith("/api/")) {
				return ((person != null) ? person.api() : this.app.stranger()).json(route.method(), path,
						scene.fill(route.body()));
			}
			Client browser = (person != null) ? this.browsers.computeIfAbsent(who, (key) -> person.browser())
					: this.app.stranger();
			if (!route.method().equals("POST")) {
				return browser.send(route.method(), path, "");
			}
			if (route.body().startsWith("@")) {
				String[] file = route.body().substring(1).split("=", 2);
				return browser.upload(path, file[0], scene.fill(file[1]).getBytes(StandardCharsets.UTF_8));
			}
			if (path.equals("/logout") || path.equals("/admin/act-as")) {
				this.browsers.remove(who);
			}
			return browser.post(path, route.body().isEmpty() ? new Object[0] : scene.fill(route.body()).split("[&=]"));
		}

	}

}
