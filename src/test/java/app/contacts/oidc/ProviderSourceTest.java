package app.contacts.oidc;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.mock.env.MockEnvironment;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

import app.contacts.outside.Finding;
import app.contacts.outside.OutsideGroup;
import app.contacts.settings.OidcSettings;
import app.contacts.testing.MockProvider;

import static org.assertj.core.api.Assertions.assertThat;

/** What the test of the settings says about a provider. */
class ProviderSourceTest {

	private final MockProvider server = new MockProvider();

	private final Map<String, String> settings = this.server.settings();

	@BeforeEach
	void beInARequest() {
		RequestContextHolder.setRequestAttributes(new ServletRequestAttributes(new MockHttpServletRequest()));
	}

	@AfterEach
	void stop() {
		RequestContextHolder.resetRequestAttributes();
		this.server.close();
	}

	@Test
	void aWrongSecretIsToldFromARightOne() {
		assertThat(wrong()).isEmpty();
		this.settings.put("contacts.oidc.client-secret", "typo");
		assertThat(wrong()).contains("refuses contacts.oidc.client-id with contacts.oidc.client-secret");
	}

	@Test
	void theIssuerMustBeExact() {
		this.settings.put("contacts.oidc.issuer", this.server.issuer() + "/");
		assertThat(wrong()).contains("calls itself '" + this.server.issuer() + "'");
		this.settings.put("contacts.oidc.issuer", this.server.issuer() + "/typo");
		assertThat(wrong()).contains("answers 404");
		this.server.close();
		assertThat(wrong()).contains("cannot be reached");
	}

	/** The browser, not the server, would go to these two. */
	@ParameterizedTest
	@ValueSource(strings = { "authorization_endpoint", "end_session_endpoint" })
	void anEndpointWithoutTlsIsRefused(String endpoint) {
		this.server.metadata.put(endpoint, "http://id.example.com/");
		assertThat(wrong()).contains(endpoint + " must be an https:// address");
	}

	@Test
	void theGroupsClaimMayBeAPathOrHaveDotsInItsName() {
		this.settings.put("contacts.oidc.groups-claim", "realm_access.roles");
		for (Map<String, Object> claims : List.<Map<String, Object>>of(
				Map.of("realm_access", Map.of("roles", List.of("staff", 7, ""))),
				Map.of("realm_access.roles", "staff"))) {
			assertThat(new Claims(claims, parsed()).person().groups()).extracting(OutsideGroup::name)
				.containsExactly("staff");
		}
		assertThat(new Claims(Map.of("realm_access", "staff"), parsed()).person().admitted()).isFalse();
	}

	private OidcSettings parsed() {
		MockEnvironment environment = new MockEnvironment();
		this.settings.forEach(environment::setProperty);
		return OidcSettings.from(environment);
	}

	private String wrong() {
		ProviderClients clients = new ProviderClients();
		return new ProviderSource(parsed(), new Provider(parsed(), clients), clients).test("")
			.stream()
			.filter((finding) -> !finding.good())
			.map(Finding::text)
			.collect(Collectors.joining(" "));
	}

}
