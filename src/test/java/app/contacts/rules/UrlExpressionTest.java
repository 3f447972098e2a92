package app.contacts.rules;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.core.io.ClassPathResource;

import app.contacts.testing.Client;
import app.contacts.testing.Database;
import app.contacts.testing.Person;
import app.contacts.testing.TestApp;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * The features of URL rules that the route tables cannot show, and the page that lists
 * the rules.
 */
class UrlExpressionTest {

	private static final TestApp APP = TestApp.shared(Database.H2);

	private static final Person USER = APP.user("plain");

	@Test
	void administrationNeedsTheRoleAndTheNetworkAndSaysWhichIsMissing() {
		Client admin = APP.admin().browser();
		admin.get("/admin/users").expect(200);
		admin.from("::1").get("/admin/users").expect(200);
		admin.from("203.0.113.9").send("HEAD", "/admin/users", "").expect(403);
		assertThat(admin.from("203.0.113.9").get("/admin/audit").expect(403).text())
			.contains("only from the admin network", "203.0.113.9");
		assertThat(APP.admin()
			.api()
			.from("203.0.113.9")
			.json("POST", "/api/v1/groups", "{'name': 'Far'}")
			.expect(403)
			.body()).contains("admin network");
		assertThat(USER.browser().get("/admin/users").expect(403).text()).doesNotContain("network");
	}

	@Test
	void theNetworkIsASettingAndAnUntrustedProxyIsNotLoopback() {
		try (TestApp app = TestApp.start(Database.H2.create(), "contacts.trusted-proxies", "", "contacts.admin.network",
				"127.0.0.1/32")) {
			Client admin = app.admin().browser();
			admin.get("/admin/users").expect(200);
			assertThat(admin.from("127.0.0.1").get("/admin/users").expect(403).text())
				.contains("contacts.trusted-proxies");
		}
	}

	@ParameterizedTest
	@ValueSource(strings = { "web-security.xml", "carddav.xml" })
	void noRuleNamesAMethod(String file) throws IOException {
		assertThat(new ClassPathResource("spring/" + file).getContentAsString(StandardCharsets.UTF_8))
			.contains("<intercept-url")
			.doesNotContainPattern("<intercept-url[^>]*\\smethod=");
	}

	@Test
	void navigationFollowsWhoIsSignedIn() {
		assertThat(APP.stranger().get("/login").text()).contains("Sign in to your team's");
		assertThat(USER.browser().get("/login").text()).doesNotContain("Sign in to your team's");
		assertThat(USER.browser().get("/contacts").body()).doesNotContain("/admin/");
		assertThat(APP.admin().browser().get("/contacts").body()).contains("/admin/users");
	}

	@Test
	void everyChainEndsInDenyAllAndThePageListsTheRunningRules() {
		assertThat(APP.admin().call(APP.bean(RuleService.class)::urlRules).values()).hasSizeGreaterThan(2)
			.allSatisfy((rules) -> assertThat(rules.get(rules.size() - 1).expression()).isEqualTo("denyAll"));
		assertThat(APP.admin().browser().get("/admin/rules").text()).contains(
				"/stop-acting hasAuthority('ROLE_PREVIOUS_ADMINISTRATOR')",
				"SharingService.share(ContactId, Recipient, Grant) @PreAuthorize hasPermission(#contact, 'admin')");
	}

	@ParameterizedTest
	@CsvSource(
			textBlock = """
					admin, PASSWORD,               127.0.0.1,   GET,  /admin/users,     Allowed,                             /admin/**
					admin, PASSWORD,               203.0.113.9, GET,  /admin/users,     Refused (403),                       /admin/**
					admin, REMEMBERED,             127.0.0.1,   GET,  /admin/users,     'Refused, and asked for the password', /admin/**
					admin, APP_PASSWORD,           127.0.0.1,   GET,  /contacts,        'Refused, and asked to sign in',     isAuthenticated()
					'',    PASSWORD,               127.0.0.1,   GET,  /health,          Allowed,                             permitAll
					USER,  PASSWORD,               ::1,         GET,  /users/ID/x?a=b,  Allowed,                             checkUserId
					USER,  PASSWORD,               127.0.0.1,   GET,  /users/abc/x,     Refused (403),                       denyAll
					USER,  '',                     127.0.0.1,   POST, /stop-acting,     Allowed,                             /stop-acting
					USER,  READ_ONLY_APP_PASSWORD, 127.0.0.1,   GET,  /api/v1/contacts, Allowed,                             /api/v1/**
					USER,  READ_ONLY_APP_PASSWORD, 127.0.0.1,   POST, /api/v1/books,    Refused (403),                       /api/v1/**
					USER,  PASSWORD,               127.0.0.1,   GET,  /a/../admin,      Rejected as malformed,               ''
					USER,  PASSWORD,               127.0.0.1,   GET,  /T(System).exit(1), Refused (403),                     denyAll
					""")
	void aTrialShowsTheRuleThatMatchesAndTheOutcome(String user, String way, String address, String method, String path,
			String outcome, String rule) {
		String query = "username=" + user.replace("USER", USER.name()) + "&way=" + way + "&address=" + address
				+ "&method=" + method + "&path="
				+ URLEncoder.encode(path.replace("ID", String.valueOf(USER.account().id())), StandardCharsets.UTF_8);
		assertThat(APP.admin()
			.browser()
			.get("/admin/rules?" + query)
			.expect(200)
			.text()
			.replaceFirst(".* Path Try (.*?) URL rules for .*", "$1")).startsWith(outcome).contains(rule);
	}

	@Test
	void aTrialWithBadInputSaysWhatIsWrong() {
		assertThat(APP.admin().browser().get("/admin/rules?path=/&address=example.org").text())
			.contains("Enter an IP address");
	}

}
