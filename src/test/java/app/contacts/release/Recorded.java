package app.contacts.release;

import java.util.stream.IntStream;

import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

import app.contacts.testing.Answer;
import app.contacts.testing.Client;

import static org.assertj.core.api.Assertions.assertThat;

/** A request, and what a release answered to it. */
record Recorded(String user, String password, String method, String path, String body, int status, String etag,
		String answer) {

	static Recorded from(String address, String user, String password, String method, String path, String body) {
		Answer answer = new Recorded(user, password, method, path, body, 0, "", "").ask(address);
		return new Recorded(user, password, method, path, body, answer.status(), answer.header("ETag"), answer.body());
	}

	void assertStillHoldsAt(String address) {
		Answer now = ask(address).expect(this.status);
		String request = this.user + " " + this.method + " " + this.path;
		assertThat(now.header("ETag")).as(request).isEqualTo(this.etag);
		if (now.header("Content-Type").startsWith("application/json")) {
			assertHolds(now.json(), new JsonMapper().readTree(this.answer), request);
		}
		else if (this.status < 400) {
			assertThat(now.body()).as(request).isEqualTo(this.answer);
		}
	}

	private Answer ask(String address) {
		return Client.of(address).basic(this.user, this.password).send(this.method, this.path, this.body);
	}

	/** A later version may add properties, and change none. */
	private static void assertHolds(JsonNode now, JsonNode then, String where) {
		if (then.isObject()) {
			then.properties()
				.forEach((it) -> assertHolds(now.path(it.getKey()), it.getValue(), where + " ." + it.getKey()));
		}
		else if (then.isArray()) {
			assertThat(now.size()).as(where).isEqualTo(then.size());
			IntStream.range(0, then.size()).forEach((i) -> assertHolds(now.get(i), then.get(i), where + " " + i));
		}
		else {
			assertThat(now).as(where).isEqualTo(then);
		}
	}

}
