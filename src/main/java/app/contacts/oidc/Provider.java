package app.contacts.oidc;

import java.net.URI;
import java.text.ParseException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.net.ssl.SSLException;

import com.nimbusds.jose.util.JSONObjectUtils;
import org.jspecify.annotations.Nullable;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.security.oauth2.client.registration.ClientRegistration;
import org.springframework.security.oauth2.client.registration.ClientRegistrationRepository;
import org.springframework.security.oauth2.client.registration.ClientRegistrations;
import org.springframework.web.client.RestClientException;
import org.springframework.web.client.RestClientResponseException;
import org.springframework.web.client.RestTemplate;

import app.contacts.settings.Endpoints;
import app.contacts.settings.OidcSettings;
import app.contacts.support.Texts;

/**
 * The provider's addresses, fetched when they are first needed. With {@code issuer-uri}
 * in the XML, a provider that is down would stop start-up.
 */
final class Provider implements ClientRegistrationRepository {

	static final String ID = "company";

	static final String CALLBACK = "/login/oauth2/code/" + ID;

	static final String END_SESSION = "end_session_endpoint";

	private static final Duration KEPT_FOR = Duration.ofHours(1);

	private final OidcSettings settings;

	private final RestTemplate http;

	private volatile @Nullable Known known;

	Provider(OidcSettings settings, ProviderClients clients) {
		this.settings = settings;
		this.http = clients.plain();
	}

	@Override
	public ClientRegistration findByRegistrationId(String id) {
		Known last = this.known;
		return (last != null && Instant.now().isBefore(last.until())) ? last.registration() : discover();
	}

	/** Asks the provider now. */
	ClientRegistration discover() {
		String address = this.settings.issuer().replaceFirst("/$", "") + "/.well-known/openid-configuration";
		Map<String, Object> metadata = fetch(address);
		if (!this.settings.issuer().equals(metadata.get("issuer"))) {
			throw new Failure("The provider calls itself '" + metadata.get("issuer")
					+ "'. contacts.oidc.issuer must be exactly that.");
		}
		for (String name : List.of("authorization_endpoint", "token_endpoint", "jwks_uri", "userinfo_endpoint",
				END_SESSION)) {
			Object endpoint = metadata.get(name);
			if ((endpoint == null) ? !Set.of("userinfo_endpoint", END_SESSION).contains(name)
					: !Endpoints.isSafeForHttp(endpoint.toString())) {
				throw new Failure("The provider's " + name + " must be an https:// address, and is "
						+ ((endpoint == null) ? "missing." : endpoint + "."));
			}
		}
		try {
			ClientRegistration registration = ClientRegistrations.fromOidcConfiguration(metadata)
				.registrationId(ID)
				.clientId(this.settings.clientId())
				.clientSecret(this.settings.clientSecret())
				.scope(this.settings.scopes())
				.redirectUri("{baseUrl}" + CALLBACK)
				.clientSettings(ClientRegistration.ClientSettings.builder().requireProofKey(true).build())
				.build();
			this.known = new Known(registration, Instant.now().plus(KEPT_FOR));
			return registration;
		}
		catch (RuntimeException malformed) {
			throw new Failure(address + " does not describe an OpenID provider.", malformed);
		}
	}

	/** A JSON object. */
	Map<String, Object> fetch(String address) {
		try {
			return JSONObjectUtils
				.parse(Objects.requireNonNullElse(this.http.getForObject(URI.create(address), String.class), ""));
		}
		catch (RestClientResponseException refused) {
			throw new Failure(
					address + " answers " + refused.getStatusCode().value() + ". Check contacts.oidc.issuer.");
		}
		catch (RestClientException unreachable) {
			throw new Failure(address
					+ (unreachable.contains(SSLException.class) ? " has no certificate that is trusted for that host."
							: " cannot be reached. Check contacts.oidc.issuer."),
					unreachable);
		}
		catch (ParseException malformed) {
			throw new Failure(address + " does not answer with JSON. Check contacts.oidc.issuer.");
		}
	}

	private record Known(ClientRegistration registration, Instant until) {
	}

	/** The provider cannot be used. The message names the cause, for an administrator. */
	static final class Failure extends RuntimeException {

		Failure(String message) {
			super(Texts.line(message, 500));
		}

		Failure(String message, Exception cause) {
			super(Texts.line(message + " (" + NestedExceptionUtils.getMostSpecificCause(cause) + ")", 500), cause);
		}

	}

}
