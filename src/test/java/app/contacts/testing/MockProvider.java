package app.contacts.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Base64;
import java.util.Date;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jose.util.Base64URL;
import com.nimbusds.jose.util.JSONObjectUtils;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import org.springframework.http.HttpHeaders;

import app.contacts.support.Secrets;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * An OpenID provider on loopback. It checks the client, the code and PKCE as a real one
 * does, and signs whatever claims a test asks for, wrong ones too.
 */
public final class MockProvider implements AutoCloseable {

	public static final String CLIENT = "contacts";

	public static final String SECRET = "provider-secret";

	private static final RSAKey KEY = newKey();

	/** Laid over the discovery document. */
	public final Map<String, Object> metadata = new ConcurrentHashMap<>();

	/** Laid over the user info, which otherwise has only the subject. */
	public final Map<String, Object> userInfo = new ConcurrentHashMap<>();

	/** While true, everything answers 503. */
	public volatile boolean down;

	private final Map<String, Pending> codes = new ConcurrentHashMap<>();

	private final HttpServer server;

	public MockProvider() {
		try {
			this.server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
		}
		catch (IOException ex) {
			throw new UncheckedIOException(ex);
		}
		serve("/.well-known/openid-configuration", (exchange) -> {
			Map<String, Object> all = new HashMap<>(Map.of("issuer", issuer(), "authorization_endpoint",
					issuer() + "/authorize", "token_endpoint", issuer() + "/token", "jwks_uri", issuer() + "/keys",
					"userinfo_endpoint", issuer() + "/user", "end_session_endpoint", issuer() + "/sign-out",
					"subject_types_supported", List.of("public")));
			all.putAll(this.metadata);
			return all;
		});
		serve("/keys", (exchange) -> new JWKSet(KEY).toJSONObject());
		serve("/token", this::token);
		serve("/user", (exchange) -> {
			Map<String, Object> all = new HashMap<>(Map.of("sub",
					new String(Base64.getDecoder()
						.decode(exchange.getRequestHeaders().getFirst("Authorization").substring("Bearer ".length())),
							StandardCharsets.UTF_8)));
			all.putAll(this.userInfo);
			return all;
		});
		this.server.start();
	}

	public String issuer() {
		return "http://127.0.0.1:" + this.server.getAddress().getPort();
	}

	public Map<String, String> settings() {
		return new HashMap<>(Map.of("contacts.oidc.issuer", issuer(), "contacts.oidc.client-id", CLIENT,
				"contacts.oidc.client-secret", SECRET, "contacts.oidc.admin-group", "contacts-admins",
				"contacts.oidc.allowed-group", "staff"));
	}

	/** The claims of a member of the allowed group and of these others. */
	public static Map<String, Object> person(String name, String... groups) {
		return new HashMap<>(Map.of("sub", "id of " + name, "preferred_username", name, "groups",
				Stream.concat(Stream.of("staff"), Stream.of(groups)).toList()));
	}

	/** Takes the browser to the provider and back, and gives the callback's answer. */
	public Answer signIn(Client browser, Map<String, Object> claims) {
		return browser.get(callback(browser, claims, MockProvider::signed));
	}

	/** Takes the browser to the provider, and gives the path that it is sent back to. */
	public String callback(Client browser, Map<String, Object> claims, Function<JWTClaimsSet, String> signer) {
		String address = browser.get("/oauth2/authorization/company").expect(302).header("Location");
		assertThat(address).startsWith(issuer() + "/authorize?");
		Map<String, String> asked = fields(URI.create(address).getRawQuery());
		assertThat(asked).containsEntry("response_type", "code")
			.containsEntry("client_id", CLIENT)
			.containsEntry("code_challenge_method", "S256");
		JWTClaimsSet.Builder token = new JWTClaimsSet.Builder().issuer(issuer())
			.audience(CLIENT)
			.issueTime(new Date())
			.expirationTime(Date.from(Instant.now().plusSeconds(300)))
			.claim("nonce", asked.get("nonce"));
		claims.forEach(token::claim);
		String code = UUID.randomUUID().toString();
		this.codes.put(code,
				new Pending(asked.get("code_challenge"), claims.get("sub").toString(), signer.apply(token.build())));
		return URI.create(asked.get("redirect_uri")).getPath() + "?code=" + code + "&state="
				+ URLEncoder.encode(asked.get("state"), StandardCharsets.UTF_8);
	}

	public static String signed(JWTClaimsSet claims) {
		return signed(claims, KEY);
	}

	public static String signed(JWTClaimsSet claims, RSAKey key) {
		try {
			SignedJWT token = new SignedJWT(new JWSHeader.Builder(JWSAlgorithm.RS256).keyID(key.getKeyID()).build(),
					claims);
			token.sign(new RSASSASigner(key));
			return token.serialize();
		}
		catch (JOSEException ex) {
			throw new IllegalStateException(ex);
		}
	}

	public static RSAKey newKey() {
		try {
			return new RSAKeyGenerator(2048).keyID("one").generate();
		}
		catch (JOSEException ex) {
			throw new IllegalStateException(ex);
		}
	}

	@Override
	public void close() {
		this.server.stop(0);
	}

	private Map<String, Object> token(HttpExchange exchange) throws IOException {
		Map<String, String> form = fields(new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8));
		if (!("Basic " + HttpHeaders.encodeBasicAuth(CLIENT, SECRET, null))
			.equals(exchange.getRequestHeaders().getFirst("Authorization"))) {
			return Map.of("error", "invalid_client");
		}
		Pending pending = this.codes.remove(form.get("code"));
		String challenge = Base64URL
			.encode(HexFormat.of().parseHex(Secrets.sha256(form.getOrDefault("code_verifier", ""))))
			.toString();
		return (pending == null || !pending.challenge().equals(challenge)) ? Map.of("error", "invalid_grant")
				: Map.of("token_type", "Bearer", "id_token", pending.idToken(), "access_token",
						Base64.getEncoder().encodeToString(pending.subject().getBytes(StandardCharsets.UTF_8)));
	}

	private void serve(String path, Endpoint endpoint) {
		this.server.createContext(path, (exchange) -> {
			Map<String, Object> json = this.down ? Map.of() : endpoint.answer(exchange);
			byte[] body = JSONObjectUtils.toJSONString(json).getBytes(StandardCharsets.UTF_8);
			int status = "invalid_client".equals(json.get("error")) ? 401 : json.containsKey("error") ? 400 : 200;
			exchange.getResponseHeaders().set("Content-Type", "application/json");
			exchange.sendResponseHeaders(this.down ? 503 : status, body.length);
			exchange.getResponseBody().write(body);
			exchange.close();
		});
	}

	private static Map<String, String> fields(String query) {
		return Stream.of(query.split("&"))
			.map((field) -> field.split("=", 2))
			.collect(Collectors.toMap((field) -> field[0],
					(field) -> URLDecoder.decode(field[1], StandardCharsets.UTF_8)));
	}

	private interface Endpoint {

		Map<String, Object> answer(HttpExchange exchange) throws IOException;

	}

	private record Pending(String challenge, String subject, String idToken) {
	}

}
