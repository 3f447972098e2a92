package app.contacts.factor;

import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;

import app.contacts.support.Timestamps;
import app.contacts.testing.Answer;
import app.contacts.testing.AtOnce;
import app.contacts.testing.Authenticator;
import app.contacts.testing.Client;
import app.contacts.testing.Person;
import app.contacts.testing.TestApp;

import static org.assertj.core.api.Assertions.assertThat;

/** Setting up, giving and guessing codes. */
class CodeTest extends WithASecondFactor {

	@Test
	void theCodeSignsInAndLeadsToWhereOneWasGoing() {
		Client browser = this.app.stranger();
		browser.get(this.ada.path());
		assertThat(halfway(browser).get("/login/code").expect(200).text()).contains(this.owner.name());
		assertThat(browser.submit("/login/code", "code", "12345").text()).contains("This code is wrong");
		String code = this.phone.freshCode();
		assertThat(browser.post("/login/code", "code", code.substring(0, 3) + " " + code.substring(3)).location())
			.isEqualTo(this.ada.path());
		assertThat(browser.get("/users/" + this.owner.account().id() + "/account").expect(200).text()).contains(
				"Set up a second factor", "with the password and a one-time code",
				"the right password, but a wrong code");
		assertThat(browser.get("/login/code").location()).isEqualTo("/login?again");
	}

	@Test
	void settingUpTakesThePasswordAndACodeThatThenIsUsedUp() {
		Client browser = this.colleague.browser();
		String own = "/users/" + this.colleague.account().id() + "/second-factor";
		assertThat(browser.submit(own + "/finish", "code", "123456").text()).contains("Please begin again");
		assertThat(browser.submit(own + "/begin", "currentPassword", "wrong").body())
			.contains("not your current password")
			.doesNotContain("otpauth");
		String key = Authenticator.scan(browser.submit(own + "/begin", "currentPassword", TestApp.PASSWORD));
		Answer again = browser.submit(own + "/finish", "code", "x");
		assertThat(again.text()).contains("not the code for this key");
		assertThat(Authenticator.scan(again)).isEqualTo(key);
		assertThat(this.colleague.account().secondFactor()).isFalse();

		String code = Authenticator.code(key, Instant.now());
		Answer done = browser.post(own + "/finish", "code", code);
		assertThat(Authenticator.recoveryCodesOn(done)).hasSize(10).doesNotHaveDuplicates();
		assertThat(browser.get(own).expect(200).body()).contains("10 recovery codes left").doesNotContain(key);
		assertThat(browser.submit(own + "/off", "code", code).text()).contains("This code has been used");
		// The page that shows the codes belongs to the new session.
		assertThat(browser.with("Content-Type", "application/x-www-form-urlencoded")
			.send("POST", "/logout", "_csrf=" + done.all("name=\"_csrf\" value=\"([^\"]+)").get(0))
			.location()).isEqualTo("/login?signedOut");
	}

	@Test
	void aKeyThatSomeoneElseLeftInTheSessionIsNotOffered() {
		Client browser = this.colleague.browser();
		String key = Authenticator
			.scan(browser.submit("/users/" + this.colleague.account().id() + "/second-factor/begin", "currentPassword",
					TestApp.PASSWORD));
		Person next = this.app.user("next");
		String own = "/users/" + next.account().id() + "/second-factor";
		assertThat(browser.signIn(next.name(), TestApp.PASSWORD).get(own).body()).doesNotContain(key);
		browser.submit(own + "/finish", "code", Authenticator.code(key, Instant.now()));
		assertThat(next.account().secondFactor()).isFalse();
	}

	@Test
	void neitherACodeNorAnEarlierOneIsAcceptedAgain() {
		String code = this.phone.freshCode();
		assertThat(signsIn(code)).isTrue();
		assertThat(halfway().submit("/login/code", "code", code).text()).contains("This code has been used");
		assertThat(signsIn(Authenticator.code(this.phone.key(), Instant.now().minusSeconds(60)))).isFalse();
		assertThat(signsIn(Authenticator.code(this.phone.key(), Instant.now().plusSeconds(30)))).isTrue();
	}

	@Test
	void ofManyWhoGiveTheSameCodeAtOnceOneGetsIn() {
		for (String code : List.of(this.phone.freshCode(), this.phone.recoveryCodes().get(0))) {
			assertThat(race(this.owner, Stream.generate(this::halfway).limit(8).toList(), code))
				.containsOnlyOnce("/contacts");
		}
	}

	@Test
	void eachRecoveryCodeWorksOnceAndForItsOwnerOnly() {
		String code = this.phone.recoveryCodes().get(3);
		assertThat(signsIn(Authenticator.setUp(this.colleague).recoveryCodes().get(0))).isFalse();
		assertThat(signsIn(" " + code.toUpperCase(Locale.ROOT).replace("-", ""))).isTrue();
		assertThat(signsIn(code)).isFalse();
		Client browser = this.phone.browser();
		assertThat(browser.get(this.page).text()).contains("9 recovery codes left");

		assertThat(browser.submit(this.page + "/recovery-codes", "code", "\0").text()).contains("This code is wrong");
		List<String> next = Authenticator
			.recoveryCodesOn(browser.post(this.page + "/recovery-codes", "code", this.phone.freshCode()));
		assertThat(signsIn(this.phone.recoveryCodes().get(4))).isFalse();
		assertThat(signsIn(next.get(4))).isTrue();
		assertThat(this.app.jdbc().sql("SELECT code_hash FROM recovery_code").query(String.class).list())
			.allMatch((stored) -> stored.matches("[0-9a-f]{64}"));
	}

	@Test
	void fiveGuessesAreCheckedHoweverManyComeAtOnceAndFromWherever() {
		List<Client> guessers = IntStream.range(0, 12)
			.mapToObj((i) -> halfway(this.app.stranger().from("203.0.113." + (150 + i))))
			.toList();
		assertThat(AtOnce.run(guessers, (browser) -> browser.submit("/login/code", "code", "00000").text()))
			.filteredOn((text) -> text.contains("This code is wrong"))
			.hasSize(5);
		assertThat(halfway().submit("/login/code", "code", this.phone.freshCode()).text())
			.contains("Too many wrong codes");

		letThePausePass();
		assertThat(signsIn(this.phone.freshCode())).isTrue();
		assertThat(signsIn("00000")).isFalse();
		assertThat(signsIn(this.phone.freshCode())).isTrue();
	}

	@Test
	void thePauseGrowsToAnHourAndARecoveryCodeEndsIt() {
		Client browser = halfway();
		for (int i = 0; i < 14; i++) {
			letThePausePass();
			browser.post("/login/code", "code", "00000");
		}
		assertThat(browser.submit("/login/code", "code", "00000").text()).contains("Try again in 60 minutes");
		assertThat(signsIn(this.phone.recoveryCodes().get(0))).isTrue();
		assertThat(signsIn(this.phone.freshCode())).isTrue();
	}

	@Test
	void turningItOffTakesACodeAndEndsTheOtherSignIns() {
		Client other = this.phone.browser();
		Client browser = this.phone.browser();
		assertThat(browser.submit(this.page + "/off", "code", "00000").text()).contains("This code is wrong");
		assertThat(browser.submit(this.page + "/off", "code", this.phone.freshCode()).text())
			.contains("Your second factor is off");
		assertSignedOut(other);
		this.owner.browser().get(this.ada.path()).expect(200);
		this.owner.api().get("/api/v1/me").expect(200);
	}

	private void letThePausePass() {
		this.app.jdbc()
			.sql("UPDATE second_factor SET blocked_until = ? WHERE account_id = ?")
			.params(Timestamps.now().minusSeconds(1), this.owner.account().id())
			.update();
	}

}
