package app.contacts.signin;

import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;

import app.contacts.support.Timestamps;
import app.contacts.testing.Answer;
import app.contacts.testing.Client;
import app.contacts.testing.TestApp;
import app.contacts.testing.WithABook;

import static org.assertj.core.api.Assertions.assertThat;

class ThrottleTest extends WithABook {

	private static final AtomicInteger ADDRESSES = new AtomicInteger();

	private final String address = "203.0.113." + ADDRESSES.incrementAndGet();

	@Test
	void knownAndUnknownNamesAreSlowedDownAlike() {
		List<List<String>> answers = Stream.of(this.owner.name(), TestApp.unique("ghost")).map((name) -> {
			List<String> bodies = guess(name, 5).stream().map(Answer::body).collect(Collectors.toList());
			lengthenTheWait();
			Answer refused = guess(name, 1).get(0).expect(429);
			assertThat(Integer.parseInt(refused.header("Retry-After"))).isBetween(1, 60);
			bodies.add(refused.body().replaceAll("\\d+ second", ""));
			return bodies;
		}).toList();
		assertThat(answers.get(0)).isEqualTo(answers.get(1));
	}

	@Test
	void theFormAndTheApiShareOneCountAndTheWaitEnds() {
		Client browser = this.app.stranger().from(this.address);
		for (int i = 0; i < 5; i++) {
			assertThat(browser.submit("/login", "username", this.owner.name(), "password", "wrong").text())
				.contains("The username or the password is wrong");
		}
		lengthenTheWait();
		assertThat(browser.submit("/login", "username", this.owner.name(), "password", TestApp.PASSWORD).text())
			.contains("Too many wrong passwords");
		this.owner.api().from(this.address).get("/api/v1/me").expect(429);
		this.app.jdbc()
			.sql("UPDATE wrong_password_count SET last_at = ?")
			.param(Timestamps.now().minusSeconds(61))
			.update();
		browser.signIn(this.owner.name(), TestApp.PASSWORD);
	}

	@Test
	void aStrangerLocksNobodyOut() {
		Client usual = this.app.stranger().from(this.address).signIn(this.owner.name(), TestApp.PASSWORD);
		usual.submit("/logout");
		guess(this.owner.name(), 5);
		lengthenTheWait();
		this.owner.api().from("198.51.100.1").get("/api/v1/me").expect(200);
		this.owner.withAppPassword(false).from(this.address).get("/api/v1/me").expect(200);
		usual.signIn(this.owner.name(), TestApp.PASSWORD);
	}

	@Test
	void aBurstOfGuessesIsCountedOneByOne() {
		ExecutorService threads = Executors.newFixedThreadPool(20);
		List<Integer> statuses = IntStream.range(0, 20)
			.mapToObj((i) -> CompletableFuture.supplyAsync(() -> guess(this.owner.name(), 1).get(0).status(), threads))
			.toList()
			.stream()
			.map(CompletableFuture::join)
			.toList();
		threads.shutdown();
		assertThat(Collections.frequency(statuses, 401)).isBetween(5, 8);
	}

	@Test
	void tryingManyNamesFromOneAddressIsSlowedDownToo() {
		// Too long for bcrypt, and so refused without its cost.
		Function<Integer, Integer> spray = (i) -> this.app.stranger()
			.from(this.address)
			.basic("name" + i, "x".repeat(80))
			.get("/api/v1/me")
			.status();
		assertThat(IntStream.range(0, 100).boxed().map(spray)).containsOnly(401);
		lengthenTheWait();
		assertThat(spray.apply(100)).isEqualTo(429);
	}

	private List<Answer> guess(String username, int times) {
		return IntStream.range(0, times)
			.mapToObj((i) -> this.app.stranger().from(this.address).basic(username, "wrong").get("/api/v1/me"))
			.toList();
	}

	/** The first wait is five seconds, which a slow machine could sit out by accident. */
	private void lengthenTheWait() {
		this.app.jdbc()
			.sql("UPDATE wrong_password_count SET failures = failures + 10, last_at = ? WHERE failures IN (5, 100)")
			.param(Timestamps.now())
			.update();
	}

}
