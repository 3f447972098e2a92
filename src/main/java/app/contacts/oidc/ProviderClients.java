package app.contacts.oidc;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

import org.springframework.http.client.SimpleClientHttpRequestFactory;
import org.springframework.http.converter.FormHttpMessageConverter;
import org.springframework.security.oauth2.client.endpoint.RestClientAuthorizationCodeTokenResponseClient;
import org.springframework.security.oauth2.client.http.OAuth2ErrorResponseErrorHandler;
import org.springframework.security.oauth2.client.oidc.authentication.OidcIdTokenDecoderFactory;
import org.springframework.security.oauth2.client.oidc.authentication.OidcIdTokenValidator;
import org.springframework.security.oauth2.client.oidc.userinfo.OidcUserService;
import org.springframework.security.oauth2.client.registration.ClientRegistration;
import org.springframework.security.oauth2.client.userinfo.DefaultOAuth2UserService;
import org.springframework.security.oauth2.core.http.converter.OAuth2AccessTokenResponseHttpMessageConverter;
import org.springframework.security.oauth2.jose.jws.SignatureAlgorithm;
import org.springframework.security.oauth2.jwt.JwtDecoder;
import org.springframework.security.oauth2.jwt.JwtDecoderFactory;
import org.springframework.security.oauth2.jwt.JwtValidators;
import org.springframework.security.oauth2.jwt.NimbusJwtDecoder;
import org.springframework.web.client.RestClient;
import org.springframework.web.client.RestTemplate;

/**
 * Spring's clients for the provider's endpoints, which by themselves have no time-out.
 */
final class ProviderClients implements JwtDecoderFactory<ClientRegistration> {

	private static final Duration TIMEOUT = Duration.ofSeconds(10);

	private final SimpleClientHttpRequestFactory requests = new SimpleClientHttpRequestFactory();

	/**
	 * By the address of the keys. Each fetches them again when it meets an unknown one.
	 */
	private final Map<String, JwtDecoder> decoders = new ConcurrentHashMap<>();

	ProviderClients() {
		this.requests.setConnectTimeout(TIMEOUT);
		this.requests.setReadTimeout(TIMEOUT);
	}

	RestTemplate plain() {
		return new RestTemplate(this.requests);
	}

	RestClientAuthorizationCodeTokenResponseClient tokens() {
		RestTemplate http = new RestTemplate(
				List.of(new FormHttpMessageConverter(), new OAuth2AccessTokenResponseHttpMessageConverter()));
		http.setRequestFactory(this.requests);
		http.setErrorHandler(new OAuth2ErrorResponseErrorHandler());
		RestClientAuthorizationCodeTokenResponseClient tokens = new RestClientAuthorizationCodeTokenResponseClient();
		tokens.setRestClient(RestClient.create(http));
		return tokens;
	}

	OidcUserService users() {
		DefaultOAuth2UserService userInfo = new DefaultOAuth2UserService();
		userInfo.setRestOperations(plain());
		OidcUserService users = new OidcUserService();
		users.setOauth2UserService(userInfo);
		return users;
	}

	/**
	 * Checks an ID token's signature, issuer, audience and times. Spring adds the nonce.
	 */
	@Override
	public JwtDecoder createDecoder(ClientRegistration registration) {
		return this.decoders.computeIfAbsent(registration.getProviderDetails().getJwkSetUri(), (keys) -> {
			NimbusJwtDecoder decoder = NimbusJwtDecoder.withJwkSetUri(keys)
				.jwsAlgorithms((algorithms) -> algorithms.addAll(List.of(SignatureAlgorithm.values())))
				.restOperations(plain())
				.build();
			decoder.setJwtValidator(
					JwtValidators.createDefaultWithValidators(List.of(new OidcIdTokenValidator(registration))));
			decoder.setClaimSetConverter(OidcIdTokenDecoderFactory.createDefaultClaimTypeConverter());
			return decoder;
		});
	}

}
