package app.contacts.signin;

import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.transaction.support.TransactionTemplate;

import app.contacts.account.Account;
import app.contacts.account.AccountAdminService;
import app.contacts.account.OwnAccountService;
import app.contacts.account.WayIn;
import app.contacts.support.Timestamps;
import app.contacts.testing.Client;
import app.contacts.testing.Person;
import app.contacts.testing.TestApp;
import app.contacts.testing.Waiting;
import app.contacts.testing.WithABook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

/** A credential that has ended stays ended, whatever was under way at that moment. */
class EndedSignInTest extends WithABook {

	private static final String NEW = "brand new!";

	@Test
	void aCopiedSessionEndsWithThePasswordEvenWhileItIsInUse() throws IOException {
		Client browser = this.owner.browser();
		Client copy = copyOf(browser);
		during(copy, () -> changePassword(browser));
		assertThat(copy.get(this.ada.path()).location()).isEqualTo("/login");
		browser.get(this.ada.path()).expect(200);
	}

	@Test
	void aPlantedSessionGainsNothingFromASignInEvenWhileItIsInUse() throws IOException {
		Client browser = this.app.stranger();
		browser.get("/login");
		Client copy = copyOf(browser);
		during(copy, () -> browser.signIn(this.owner.name(), TestApp.PASSWORD));
		assertThat(copy.get(this.ada.path()).location()).isEqualTo("/login");
		browser.get(this.ada.path()).expect(200);
	}

	@Test
	void aKnownDeviceIsKnownOnlyUntilThePasswordChanges() {
		Client earlier = this.owner.browser().from("198.51.100.77");
		Client browser = this.owner.browser().from("198.51.100.77");
		changePassword(browser);
		for (int i = 0; i < 5; i++) {
			this.app.stranger().from("198.51.100.77").basic(this.owner.name(), "wrong").get("/api/v1/me");
		}
		this.app.jdbc()
			.sql("UPDATE wrong_password_count SET failures = 15, last_at = ? WHERE failures = 5")
			.param(Timestamps.now())
			.update();
		earlier.basic(this.owner.name(), "a guess").get("/api/v1/me").expect(429);
		browser.basic(this.owner.name(), NEW).get("/api/v1/me").expect(200);
	}

	@Test
	void recoveringTheAdministratorEndsItsAppPasswords() {
		Map<String, String> settings = this.database.create();
		Client script;
		try (TestApp before = TestApp.start(settings)) {
			script = before.admin().withAppPassword(false);
		}
		try (TestApp after = TestApp.start(settings, "contacts.admin.reset-password", "temporary one")) {
			after.stranger()
				.signIn("admin", "temporary one")
				.submit("/users/" + after.admin().account().id() + "/password", "currentPassword", "temporary one",
						"password", NEW, "passwordAgain", NEW);
			script.at(after.address()).get("/api/v1/me").expect(401);
		}
	}

	@Test
	void aRequestThatBeganBeforeAResetMakesNoAppPassword() {
		Account before = this.owner.account();
		this.app.admin()
			.run(() -> this.app.bean(AccountAdminService.class).resetPassword(this.owner.name(), NEW, false));
		assertThatThrownBy(() -> Person.callAs(WayIn.PASSWORD.authenticate(before),
				() -> this.app.bean(OwnAccountService.class).createAppPassword(before, "late", false)))
			.isInstanceOf(AccessDeniedException.class);
	}

	@Test
	void aPasswordChangeThatWasUnderWayDoesNotUndoAReset() {
		Account before = this.owner.account();
		CompletableFuture<Account> change = this.app.bean(TransactionTemplate.class).execute((transaction) -> {
			this.app.admin()
				.run(() -> this.app.bean(AccountAdminService.class).resetPassword(this.owner.name(), NEW, false));
			// Until the commit, the change still finds the old password right.
			return Waiting.forALock(() -> Person.callAs(WayIn.PASSWORD.authenticate(before),
					() -> this.app.bean(PasswordService.class)
						.change(before, TestApp.PASSWORD, "the intruder's",
								new SignInDetails(new MockHttpServletRequest()))));
		});
		assertThatThrownBy(change::join).isInstanceOf(CompletionException.class);
		this.app.stranger().basic(this.owner.name(), NEW).get("/api/v1/me").expect(200);
	}

	@Test
	void aPasswordChangeEndsTheAppPasswordsIfAsked() {
		Client script = this.owner.withAppPassword(false);
		Client browser = this.owner.browser();
		changePassword(browser);
		script.get("/api/v1/me").expect(200);
		browser.submit(form(), "currentPassword", NEW, "password", "newer still", "passwordAgain", "newer still",
				"endAppPasswords", true);
		script.get("/api/v1/me").expect(401);
	}

	@ParameterizedTest
	@ValueSource(strings = { "\0", "a\0b", "00000000-0000-0000-0000-00000000000\0", "" })
	void aSessionCookieThatWeNeverMadeLeadsToTheSignInPage(String id) {
		assertThat(this.app.stranger()
			.with("Cookie", "SESSION=" + Base64.getEncoder().encodeToString(id.getBytes(StandardCharsets.UTF_8)))
			.get("/contacts")
			.location()).isEqualTo("/login");
	}

	private void changePassword(Client browser) {
		assertThat(browser.submit(form(), "currentPassword", TestApp.PASSWORD, "password", NEW, "passwordAgain", NEW)
			.text()).contains("Your password is changed");
	}

	private String form() {
		return "/users/" + this.owner.account().id() + "/password";
	}

	private Client copyOf(Client browser) {
		Client copy = this.app.stranger();
		copy.cookies().putAll(browser.cookies());
		return copy;
	}

	/** Runs the change while a request has loaded the session, and waits for its body. */
	private void during(Client client, Runnable change) throws IOException {
		URI server = URI.create(this.app.address());
		try (Socket socket = new Socket(server.getHost(), server.getPort())) {
			socket.getOutputStream()
				.write(("POST /books HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\nExpect: 100-continue\r\n"
						+ "Content-Type: application/x-www-form-urlencoded\r\nContent-Length: 1\r\nCookie: SESSION="
						+ client.cookies().get("SESSION") + "\r\n\r\n")
					.getBytes(StandardCharsets.US_ASCII));
			assertThat(socket.getInputStream().readNBytes(12)).asString().isEqualTo("HTTP/1.1 100");
			change.run();
			socket.getOutputStream().write('x');
			assertThat(socket.getInputStream().readAllBytes()).asString().contains("HTTP/1.1 403");
		}
	}

}
