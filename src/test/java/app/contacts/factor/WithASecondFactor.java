package app.contacts.factor;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

import org.junit.jupiter.api.BeforeEach;
import org.springframework.transaction.support.TransactionTemplate;

import app.contacts.testing.AtOnce;
import app.contacts.testing.Authenticator;
import app.contacts.testing.Client;
import app.contacts.testing.Person;
import app.contacts.testing.TestApp;
import app.contacts.testing.WithABook;

import static org.assertj.core.api.Assertions.assertThat;

/** Starts with an owner who has just set up a second factor. */
abstract class WithASecondFactor extends WithABook {

	protected Authenticator phone;

	protected String page;

	@BeforeEach
	final void setUpFactor() {
		this.phone = Authenticator.setUp(this.owner);
		this.page = "/users/" + this.owner.account().id() + "/second-factor";
	}

	/** A browser that has given the password. */
	Client halfway(Client browser) {
		assertThat(browser.post("/login", "username", this.owner.name(), "password", TestApp.PASSWORD).location())
			.isEqualTo("/login/code");
		return browser;
	}

	Client halfway() {
		return halfway(this.app.stranger());
	}

	boolean signsIn(String code) {
		return halfway().post("/login/code", "code", code).location().equals("/contacts");
	}

	/**
	 * Where each browser is sent when all give the code at once. Their account's row is
	 * held until all have reached it, or each might be done before the next began.
	 */
	static List<String> race(Person user, List<Client> browsers, String code) {
		return user.app().bean(TransactionTemplate.class).execute((transaction) -> {
			user.app()
				.jdbc()
				.sql("UPDATE second_factor SET last_step = last_step WHERE account_id = ?")
				.param(user.account().id())
				.update();
			CompletableFuture<List<String>> race = CompletableFuture.supplyAsync(() -> AtOnce.run(browsers,
					(browser) -> browser.post("/login/code", "code", code).expect(302).location()));
			while (!race.isDone() && checksUnderWay() < browsers.size()) {
				Thread.yield();
			}
			return race;
		}).join();
	}

	private static long checksUnderWay() {
		return Thread.getAllStackTraces()
			.values()
			.stream()
			.filter((stack) -> Stream.of(stack)
				.anyMatch((frame) -> frame.getClassName().equals(SecondFactors.class.getName())))
			.count();
	}

	static void assertSignedOut(Client browser) {
		assertThat(browser.get("/contacts").location()).isEqualTo("/login");
	}

}
