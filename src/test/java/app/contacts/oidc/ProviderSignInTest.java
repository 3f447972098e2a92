package app.contacts.oidc;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.PlainJWT;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import app.contacts.account.Origin;
import app.contacts.support.Timestamps;
import app.contacts.testing.Answer;
import app.contacts.testing.Client;
import app.contacts.testing.MockProvider;
import app.contacts.testing.TestApp;
import app.contacts.testing.WithACompany;

import static org.assertj.core.api.Assertions.assertThat;

class ProviderSignInTest extends WithACompany {

	private final String ada = TestApp.unique("ada");

	private final Map<String, Object> claims = MockProvider.person(this.ada);

	@AfterEach
	void mendTheProvider() {
		this.provider.down = false;
		this.provider.userInfo.clear();
	}

	@Test
	void theFirstSignInMakesTheAccountInANewSessionAndLandsWhereOneWasGoing() {
		this.claims.putAll(Map.of("name", "Ada <Brook>", "email", "ada@example.com"));
		Client browser = visitor();
		browser.get("/books");
		assertThat(browser.get("/login").body()).contains("href=\"/oauth2/authorization/company\"");
		Client planted = visitor();
		planted.cookies().putAll(browser.cookies());
		assertThat(this.provider.signIn(browser, this.claims).location()).isEqualTo("/books");
		assertThat(browser.get("/books").expect(200).body()).contains("Ada &lt;Brook&gt; (" + this.ada + ")");
		assertThat(planted.get("/books").location()).isEqualTo("/login");
		assertThat(person(this.ada).account().origin()).isEqualTo(Origin.OPENID);
		assertThat(audit(this.ada)).contains("at the OpenID provider", "ada@example.com");
	}

	@Test
	void behindAProxyTheCallbackIsThePublicAddress() {
		assertThat(visitor().with("X-Forwarded-Proto", "https")
			.with("X-Forwarded-Host", "contacts.example.com")
			.get("/oauth2/authorization/company")
			.header("Location")).contains("redirect_uri=https://contacts.example.com/login/oauth2/code/company&");
	}

	@Test
	void theSubjectIsThePersonAndNeitherNameNorEmailIs() {
		browser(this.claims);
		this.claims.putAll(Map.of("preferred_username", "renamed" + this.ada, "email", "ada@example.com"));
		assertThat(browser(this.claims).get("/contacts").text()).contains("Signed in as " + this.ada + " ");
		Map<String, Object> other = MockProvider.person(this.ada);
		other.putAll(Map.of("sub", "other " + this.ada, "email", "ada@example.com"));
		assertThat(browser(other).get("/contacts").text()).contains("Signed in as " + this.ada + "2");
		Client namesake = browser(MockProvider.person("admin"));
		assertThat(namesake.get("/contacts").text()).contains("Signed in as admin2");
		namesake.get("/admin/users").expect(403);
	}

	@ParameterizedTest
	@CsvSource({ "iss, https://other.example, invalid_id_token", "aud, another-client, invalid_id_token",
			"azp, another-client, invalid_id_token", "nonce, replayed, invalid_nonce" })
	void aTokenWithAWrongClaimIsRefused(String claim, String value, String error) {
		this.claims.put(claim, value);
		assertRefused(MockProvider::signed, error);
		assertThat(this.admin.get("/admin/audit?action=SIGN_IN_FAILED").text())
			.contains("at the OpenID provider: " + error);
	}

	@Test
	void aTokenThatIsExpiredUnsignedOrSignedByAnotherIsRefused() {
		assertRefused((token) -> new PlainJWT(token).serialize(), "invalid_id_token");
		assertRefused((token) -> MockProvider.signed(token, MockProvider.newKey()), "invalid_id_token");
		this.claims
			.putAll(Map.of("iat", Instant.now().getEpochSecond() - 900, "exp", Instant.now().getEpochSecond() - 600));
		assertRefused(MockProvider::signed, "invalid_id_token");
	}

	@Test
	void userInfoAboutSomeoneElseIsRefused() {
		this.provider.userInfo.put("sub", "someone else");
		assertRefused(MockProvider::signed, "invalid_user_info_response");
	}

	@Test
	void aCallbackCountsOnlyWithItsStateInItsBrowserAndOnce() {
		Client browser = visitor();
		String callback = this.provider.callback(browser, this.claims, MockProvider::signed);
		assertRefused(browser, callback.replaceFirst("state=.*", "state=wrong"), "has expired");
		assertRefused(browser, callback.replaceFirst("&state=.*", ""), "invalid_request");
		assertRefused(visitor(), callback, "has expired");
		assertThat(browser.send("POST", callback, "").location()).isEqualTo("/login");
		assertThat(browser.get(callback).location()).isEqualTo("/contacts");
		assertThat(browser.get(callback).location()).isEqualTo("/login?error");
	}

	@Test
	void aCodeFromAnotherBrowserFailsPkce() {
		String stolen = this.provider.callback(visitor(), this.claims, MockProvider::signed).replaceFirst("&.*", "");
		Client thief = visitor();
		assertRefused(thief,
				this.provider.callback(thief, this.claims, MockProvider::signed).replaceFirst("[^&]*", stolen),
				"invalid_grant");
	}

	@Test
	void aRefusalOrAnOutageAtTheProviderEndsOnTheSignInPage() {
		Client browser = visitor();
		assertRefused(browser, this.provider.callback(browser, this.claims, MockProvider::signed)
			.replaceFirst("code=[^&]*", "error=access_denied"), "access_denied");
		String callback = this.provider.callback(browser, this.claims, MockProvider::signed);
		this.provider.down = true;
		assertRefused(browser, callback, "did not succeed");
	}

	@Test
	void groupsFollowTheClaimAndOnlyTheNamedOneGivesARole() {
		String sales = TestApp.unique("Sales");
		Client browser = browser(MockProvider.person(this.ada, sales, "admin", "ROLE_ADMIN", "Contacts-Admins"));
		browser.get("/admin/users").expect(403);
		String contact = sharedWith(sales);
		Client device = person(this.ada).withAppPassword(true);
		device.get(contact).expect(200);
		this.app.admin().api().json("PUT", "/api/v1/groups/" + sales + "/members/admin", "").expect(409);
		browser(MockProvider.person(this.ada, "contacts-admins"));
		device.get(contact).expect(404);
		browser.get("/admin/users").expect(200);
		browser(this.claims);
		browser.get("/admin/users").expect(403);
		this.app.admin().api().json("DELETE", "/api/v1/groups/" + sales, "").expect(204);
		browser(MockProvider.person(this.ada, sales));
		device.get(contact).expect(404);
	}

	@Test
	void groupsMayComeFromTheUserInfo() {
		this.claims.remove("groups");
		this.provider.userInfo.put("groups", "staff");
		browser(this.claims);
		assertThat(groupsOf(this.ada)).containsExactly("staff");
	}

	@Test
	void outsideTheAllowedGroupNobodyEntersAndThePhoneStops() {
		Map<String, Object> outsider = new HashMap<>(this.claims);
		outsider.remove("groups");
		Client browser = visitor();
		assertRefused(browser, this.provider.callback(browser, outsider, MockProvider::signed),
				"not in the group that may use Contacts");
		Client open = browser(this.claims);
		Client device = person(this.ada).withAppPassword(false);
		assertThat(this.provider.signIn(browser, outsider).location()).isEqualTo("/login?error");
		assertThat(open.get("/contacts").location()).isEqualTo("/login");
		device.get("/api/v1/me").expect(401);
		browser(this.claims);
		device.get("/api/v1/me").expect(200);
	}

	@Test
	void anAccountDisabledHereIsRefused() {
		browser(this.claims);
		this.admin.submit("/admin/users/" + this.ada + "/enabled", "enabled", false);
		Client browser = visitor();
		assertThat(browser.get(this.provider.signIn(browser, this.claims).location()).text())
			.contains("This account is disabled");
		assertThat(browser.get("/contacts").location()).isEqualTo("/login");
	}

	@Test
	void devicesNeedAnAppPasswordWhichIsPausedWithoutASignIn() {
		Client browser = browser(this.claims);
		visitor().basic(this.ada, "").get("/api/v1/me").expect(401);
		String secret = browser.post("/users/" + person(this.ada).account().id() + "/app-passwords", "name", "Phone")
			.all("class=\"secret\">([^<]+)")
			.get(0);
		String calendar = browser.post("/users/" + person(this.ada).account().id() + "/calendar", "name", "Phone")
			.all("(/calendars/[^/]+/birthdays.ics)")
			.get(0);
		Client device = visitor().basic(this.ada, secret);
		lastSignedIn(Duration.ofDays(29));
		device.with("Depth", "0").send("PROPFIND", "/dav/", "").expect(207);
		visitor().get(calendar).expect(200);
		lastSignedIn(Duration.ofDays(31));
		device.send("PROPFIND", "/dav/", "").expect(401);
		assertThat(device.get("/api/v1/me").expect(401).body()).contains("paused after 30 days");
		visitor().get(calendar).expect(404);
		browser(this.claims);
		device.get("/api/v1/me").expect(200);
	}

	@Test
	void aSessionInUseEndsTwelveHoursAfterTheProviderWasLastAsked() {
		Client browser = browser(this.claims);
		lastSignedIn(Duration.ofHours(11));
		browser.get("/contacts").expect(200);
		lastSignedIn(Duration.ofHours(13));
		assertThat(browser.get("/contacts").location()).isEqualTo("/login");
		assertThat(this.app.admin().browser().submit("/admin/act-as", "username", this.ada).text())
			.contains("acting as " + this.ada);
	}

	@Test
	void signingOutLeadsOnToTheProviderOnce() {
		Client browser = browser(this.claims);
		browser.submit("/users/" + person(this.ada).account().id() + "/sessions/end-others");
		Client copy = visitor();
		copy.cookies().putAll(browser.cookies());
		Answer page = browser.submit("/logout");
		assertThat(page.header("Refresh")).startsWith("0; url=" + this.provider.issuer() + "/sign-out?id_token_hint=ey")
			.endsWith("&post_logout_redirect_uri="
					+ URLEncoder.encode(this.app.address() + "/login?signedOut", StandardCharsets.UTF_8));
		assertThat(page.text()).contains("Sign out of your company account too");
		assertThat(copy.get("/contacts").location()).isEqualTo("/login");
		assertThat(browser.get("/login?signedOut").header("Refresh")).isEmpty();
		assertThat(this.app.user("local").browser().submit("/logout").header("Refresh")).isEmpty();
	}

	private void lastSignedIn(Duration ago) {
		this.app.jdbc()
			.sql("UPDATE outside_account SET read_at = ? WHERE account_id = ?")
			.params(Timestamps.now().minus(ago), person(this.ada).account().id())
			.update();
	}

	private void assertRefused(Function<JWTClaimsSet, String> signer, String message) {
		Client browser = visitor();
		assertRefused(browser, this.provider.callback(browser, this.claims, signer), message);
	}

	private void assertRefused(Client browser, String callback, String message) {
		assertThat(browser.get(callback).expect(302).location()).isEqualTo("/login?error");
		assertThat(browser.get("/login?error").text()).contains(message);
		assertThat(browser.get("/contacts").location()).isEqualTo("/login");
		assertThat(exists(this.ada)).isFalse();
	}

}
