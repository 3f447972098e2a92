package app.contacts.benchmark;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

import app.contacts.testing.Client;

import static org.assertj.core.api.Assertions.assertThat;

/** What a CardDAV client asks of one address book, alike for any server. */
record Phone(Client client, String collection, People people) {

	static final String IMPORT = "Import";

	static final String FIRST_SYNC = "First full sync";

	static final String UNCHANGED_SYNC = "Sync with nothing changed";

	static final String ONE_CHANGE_SYNC = "Sync after one change";

	static final String NAME_QUERY = "Name query";

	static final String ETAGS = "List all ETags";

	private static final int CARDS_PER_MULTIGET = 500;

	private static final String SPACES = " xmlns:d='DAV:' xmlns:c='urn:ietf:params:xml:ns:carddav'>";

	private static final String WITH_CARDS = "<d:prop><d:getetag/><c:address-data/></d:prop>";

	private static final Pattern HREF = Pattern.compile("href>([^<]+\\.vcf)<");

	private static final Pattern TOKEN = Pattern.compile("sync-token>([^<]+)<");

	private static final Pattern NAME = Pattern.compile("\\nFN:([^\\r\\n&]+)");

	/** Learns the names of all cards, and downloads them. */
	void syncAll(Timing timing) {
		List<String> answers = timing.time(() -> {
			List<String> hrefs = all(HREF, sync(""));
			List<String> bodies = new ArrayList<>();
			for (int from = 0; from < hrefs.size(); from += CARDS_PER_MULTIGET) {
				bodies.add(send("REPORT", "1", "c:addressbook-multiget",
						WITH_CARDS + hrefs.subList(from, Math.min(from + CARDS_PER_MULTIGET, hrefs.size()))
							.stream()
							.map((href) -> "<d:href>" + href + "</d:href>")
							.collect(Collectors.joining())));
			}
			return bodies;
		});
		assertThat(names(String.join("", answers)))
			.isEqualTo(this.people.all().map(People.Person::name).sorted().toList());
	}

	/** The token of a client that has everything. */
	String token() {
		String answer = sync("");
		assertThat(all(HREF, answer).size()).isEqualTo(this.people.size());
		return all(TOKEN, answer).get(0);
	}

	void syncUnchanged(String token, Timing timing) {
		assertThat(timing.time(() -> sync(token))).contains("sync-token>").doesNotContain(".vcf");
	}

	/** Returns the next token. */
	String syncOneChange(String token, String changedUid, Timing timing) {
		String answer = timing.time(() -> sync(token));
		assertThat(all(HREF, answer)).containsExactly(this.collection + changedUid + ".vcf");
		return all(TOKEN, answer).get(0);
	}

	Timing queryName(int times) {
		String family = this.people.get(1).family().toLowerCase(Locale.ROOT);
		List<String> expected = this.people.all()
			.map(People.Person::name)
			.filter((name) -> name.toLowerCase(Locale.ROOT).contains(family))
			.sorted()
			.toList();
		return Timing.of(times, Duration.ofSeconds(10), () -> send("REPORT", "1", "c:addressbook-query", WITH_CARDS
				+ "<c:filter><c:prop-filter name='FN'><c:text-match collation='i;unicode-casemap' match-type='contains'>"
				+ family + "</c:text-match></c:prop-filter></c:filter>"),
				(answer) -> assertThat(names(answer)).isEqualTo(expected));
	}

	Timing listEtags(int times) {
		return Timing.of(times, Duration.ofSeconds(3),
				() -> send("PROPFIND", "1", "d:propfind", "<d:prop><d:getetag/></d:prop>"),
				(answer) -> assertThat(all(HREF, answer).size()).isEqualTo(this.people.size()));
	}

	private String sync(String token) {
		return send("REPORT", "0", "d:sync-collection", "<d:sync-token>" + token
				+ "</d:sync-token><d:sync-level>1</d:sync-level><d:prop><d:getetag/></d:prop>");
	}

	private String send(String method, String depth, String element, String content) {
		return this.client.with("Depth", depth)
			.with("Content-Type", "application/xml; charset=utf-8")
			.send(method, this.collection, "<" + element + SPACES + content + "</" + element + ">")
			.expect(207)
			.body();
	}

	private static List<String> names(String answer) {
		return all(NAME, answer).stream().sorted().toList();
	}

	private static List<String> all(Pattern pattern, String text) {
		return pattern.matcher(text).results().map((match) -> match.group(1)).toList();
	}

}
