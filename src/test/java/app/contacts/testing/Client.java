package app.contacts.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

import org.springframework.http.HttpHeaders;

import static org.assertj.core.api.Assertions.assertThat;

/** A plain HTTP client with a cookie jar. It follows no redirect by itself. */
public record Client(String address, Map<String, String> headers, Map<String, String> cookies) {

	private static final HttpClient HTTP = HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

	private static final Pattern CSRF = Pattern.compile("name=\"_csrf\" value=\"([^\"]+)\"");

	public static Client of(String address) {
		return new Client(address, Map.of(), new ConcurrentHashMap<>());
	}

	/** The same client and cookie jar, with one more header. */
	public Client with(String header, String value) {
		Map<String, String> all = new HashMap<>(this.headers);
		all.put(header, value);
		return new Client(this.address, all, this.cookies);
	}

	/** The same cookie jar, at another node. */
	public Client at(String otherAddress) {
		return new Client(otherAddress, this.headers, this.cookies);
	}

	public Client from(String clientAddress) {
		return with("X-Forwarded-For", clientAddress);
	}

	public Client basic(String username, String password) {
		return with("Authorization",
				"Basic " + HttpHeaders.encodeBasicAuth(username, password, StandardCharsets.UTF_8));
	}

	public Client signIn(String username, String password) {
		assertThat(post("/login", "username", username, "password", password).expect(302).location())
			.doesNotContain("/login");
		return this;
	}

	public Answer get(String path) {
		return send("GET", path, HttpRequest.BodyPublishers.noBody());
	}

	/** A JSON request. Single quotes in the body stand for double ones. */
	public Answer json(String method, String path, String body) {
		return with("Content-Type", "application/json").send(method, path, body.replace('\'', '"'));
	}

	/** Submits a form with a valid CSRF token, given as name, value, name, value. */
	public Answer post(String path, Object... fields) {
		StringBuilder form = new StringBuilder("_csrf=" + csrfToken());
		for (int i = 0; i < fields.length; i += 2) {
			form.append('&')
				.append(fields[i])
				.append('=')
				.append(URLEncoder.encode(fields[i + 1].toString(), StandardCharsets.UTF_8));
		}
		return with("Content-Type", "application/x-www-form-urlencoded").send("POST", path, form.toString());
	}

	/** Submits a form, and opens the page that it redirects to. */
	public Answer submit(String path, Object... fields) {
		return get(post(path, fields).expect(302).location()).expect(200);
	}

	/** Submits a form that holds one file. */
	public Answer upload(String path, String field, byte[] file) {
		String start = "--cut\r\nContent-Disposition: form-data; name=\"_csrf\"\r\n\r\n" + csrfToken()
				+ "\r\n--cut\r\nContent-Disposition: form-data; name=\"" + field + "\"; filename=\"upload\"\r\n\r\n";
		return with("Content-Type", "multipart/form-data; boundary=cut").send("POST", path,
				HttpRequest.BodyPublishers.concat(HttpRequest.BodyPublishers.ofString(start),
						HttpRequest.BodyPublishers.ofByteArray(file),
						HttpRequest.BodyPublishers.ofString("\r\n--cut--\r\n")));
	}

	public Answer send(String method, String path, String body) {
		return send(method, path, HttpRequest.BodyPublishers.ofString(body));
	}

	public Answer send(String method, String path, HttpRequest.BodyPublisher body) {
		HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(this.address + path))
			.method(method, body)
			.timeout(Duration.ofMinutes(10));
		this.headers.forEach(request::header);
		if (!this.cookies.isEmpty()) {
			request.header("Cookie",
					this.cookies.entrySet().stream().map(Object::toString).collect(Collectors.joining("; ")));
		}
		try {
			HttpResponse<byte[]> response = HTTP.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
			response.headers().allValues("Set-Cookie").forEach(this::keep);
			return new Answer(response);
		}
		catch (IOException ex) {
			throw new UncheckedIOException(ex);
		}
		catch (InterruptedException ex) {
			Thread.currentThread().interrupt();
			throw new IllegalStateException(ex);
		}
	}

	private void keep(String header) {
		String[] cookie = header.split(";")[0].split("=", 2);
		this.cookies.compute(cookie[0], (name, old) -> cookie[1].isEmpty() ? null : cookie[1]);
	}

	public String csrfToken() {
		return CSRF.matcher(get("/login").expect(200).body()).results().findFirst().orElseThrow().group(1);
	}

}
