package app.contacts.testing;

import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;

import org.springframework.web.util.HtmlUtils;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

import static org.assertj.core.api.Assertions.assertThat;

/** An HTTP response. */
public record Answer(HttpResponse<byte[]> response) {

	private static final JsonMapper JSON = new JsonMapper();

	public int status() {
		return this.response.statusCode();
	}

	public String body() {
		return new String(this.response.body(), StandardCharsets.UTF_8);
	}

	/** What a person would read on the page. */
	public String text() {
		return HtmlUtils.htmlUnescape(body().replaceAll("<[^>]*>", " ")).replaceAll("\\s+", " ");
	}

	/** The names in a list of contacts, whether a page or JSON. */
	public List<String> names() {
		return body().startsWith("{")
				? json().get("items").valueStream().map((item) -> item.get("name").asString()).toList()
				: all("aria-label=\"Select ([^\"]+)\"");
	}

	/** The first group of each match in the page. */
	public List<String> all(String regex) {
		return Pattern.compile(regex)
			.matcher(body())
			.results()
			.map((found) -> HtmlUtils.htmlUnescape(found.group(1)))
			.toList();
	}

	public JsonNode json() {
		return JSON.readTree(this.response.body());
	}

	/** Empty if there is no such header. */
	public String header(String name) {
		return String.join("\n", this.response.headers().allValues(name));
	}

	/** The path and query that it redirects to. */
	public String location() {
		return header("Location").replaceFirst("^https?://[^/]+", "");
	}

	public Answer expect(int status) {
		assertThat(status()).as(() -> this.response.request() + " answered " + body()).isEqualTo(status);
		return this;
	}

}
