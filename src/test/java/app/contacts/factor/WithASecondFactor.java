package app.contacts.factor;

import org.junit.jupiter.api.BeforeEach;

import app.contacts.testing.Authenticator;
import app.contacts.testing.Client;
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

	static void assertSignedOut(Client browser) {
		assertThat(browser.get("/contacts").location()).isEqualTo("/login");
	}

}
