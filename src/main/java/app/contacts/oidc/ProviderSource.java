package app.contacts.oidc;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

import org.springframework.security.oauth2.client.endpoint.OAuth2AuthorizationCodeGrantRequest;
import org.springframework.security.oauth2.client.registration.ClientRegistration;
import org.springframework.security.oauth2.core.OAuth2AuthorizationException;
import org.springframework.security.oauth2.core.OAuth2ErrorCodes;
import org.springframework.security.oauth2.core.endpoint.OAuth2AuthorizationExchange;
import org.springframework.security.oauth2.core.endpoint.OAuth2AuthorizationRequest;
import org.springframework.security.oauth2.core.endpoint.OAuth2AuthorizationResponse;
import org.springframework.security.oauth2.core.endpoint.PkceParameterNames;
import org.springframework.web.client.HttpClientErrorException;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;

import app.contacts.account.Origin;
import app.contacts.outside.Finding;
import app.contacts.outside.Source;
import app.contacts.settings.OidcSettings;
import app.contacts.support.Secrets;
import app.contacts.support.Texts;

/** Tests the provider's settings. */
final class ProviderSource implements Source {

	private final OidcSettings settings;

	private final Provider provider;

	private final ProviderClients clients;

	ProviderSource(OidcSettings settings, Provider provider, ProviderClients clients) {
		this.settings = settings;
		this.provider = provider;
		this.clients = clients;
	}

	@Override
	public Origin origin() {
		return Origin.OPENID;
	}

	@Override
	public String address() {
		return this.settings.issuer();
	}

	@Override
	public List<Finding> test(String name) {
		List<Finding> findings = new ArrayList<>();
		try {
			ClientRegistration registration = this.provider.discover();
			ClientRegistration.ProviderDetails details = registration.getProviderDetails();
			findings.add(Finding.fine("The provider answers under this issuer."));
			findings.add(
					(this.provider.fetch(details.getJwkSetUri()).get("keys") instanceof List<?> keys && !keys.isEmpty())
							? Finding.fine("It publishes " + Texts.count(keys.size(), "key") + ".") : Finding
								.wrong("It publishes no key. Have it sign ID tokens with RSA or an elliptic curve."));
			findings.add(ofClient(registration));
			findings.add(Finding.fine(details.getConfigurationMetadata().containsKey(Provider.END_SESSION)
					? "Signing out here signs out there too."
					: "It has no address for signing out, so people stay signed in there."));
		}
		catch (Provider.Failure failure) {
			findings.add(Finding.wrong(String.valueOf(failure.getMessage())));
		}
		return findings;
	}

	/**
	 * Offers a made-up code. A provider checks the client first, and says which it
	 * refuses.
	 */
	private Finding ofClient(ClientRegistration registration) {
		String callback = ServletUriComponentsBuilder.fromCurrentContextPath().toUriString() + Provider.CALLBACK;
		OAuth2AuthorizationRequest request = OAuth2AuthorizationRequest.authorizationCode()
			.authorizationUri(registration.getProviderDetails().getAuthorizationUri())
			.clientId(registration.getClientId())
			.redirectUri(callback)
			.attributes(Map.of(PkceParameterNames.CODE_VERIFIER, Secrets.random() + Secrets.random()))
			.build();
		OAuth2AuthorizationResponse response = OAuth2AuthorizationResponse.success(Secrets.random())
			.redirectUri(callback)
			.build();
		try {
			this.clients.tokens()
				.getTokenResponse(new OAuth2AuthorizationCodeGrantRequest(registration,
						new OAuth2AuthorizationExchange(request, response)));
			return Finding.wrong("It gives tokens for a made-up code.");
		}
		catch (OAuth2AuthorizationException refused) {
			String code = refused.getError().getErrorCode();
			if (code.equals(OAuth2ErrorCodes.INVALID_GRANT)) {
				return Finding.fine("It accepts the client " + registration.getClientId() + " and its secret.");
			}
			boolean client = code.endsWith("_client")
					|| refused.getCause() instanceof HttpClientErrorException.Unauthorized;
			return Finding.wrong(client ? "It refuses contacts.oidc.client-id with contacts.oidc.client-secret."
					: "Its token endpoint fails: " + Texts.line(String.valueOf(refused.getMessage()), 400));
		}
	}

}
