package app.contacts.benchmark;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

import app.contacts.testing.Answer;
import app.contacts.testing.Client;

import static org.assertj.core.api.Assertions.assertThat;

/** One timed request, and the check of its answer. */
record Request(Work work, Client client, String path, Consumer<Answer> check) {

	/** For a list that starts with these contacts. */
	static Request list(Work work, Client client, String path, IntStream contacts) {
		List<Long> page = Expected.page(contacts);
		return new Request(work, client, path,
				(answer) -> assertThat(work.format().equals("JSON")
						? answer.json().get("items").valueStream().map((item) -> item.get("id").asLong()).toList()
						: answer.all("<a href=\"/contacts/(\\d+)\"").stream().map(Long::valueOf).toList())
					.as("%s", work)
					.isEqualTo(page));
	}

	Answer send() {
		return this.client.get(this.path).expect(200);
	}

	/** One row of the report. */
	record Work(String name, String reader, String format) {

		Work(String name, Company.Reader reader, String format) {
			this(name, "sees " + reader.label, format);
		}

		@Override
		public String toString() {
			return this.name + ", " + this.reader + ", " + this.format;
		}

	}

}
