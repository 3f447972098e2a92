package app.contacts.carddav;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import app.contacts.card.Card;
import app.contacts.format.VCards;
import app.contacts.testing.Answer;
import app.contacts.testing.Client;
import app.contacts.testing.Person;

import static org.assertj.core.api.Assertions.assertThat;

/** A client of one collection, which knows only what its syncs have told it. */
final class Device {

	static final String NAMESPACES = " xmlns=\"DAV:\" xmlns:card=\"urn:ietf:params:xml:ns:carddav\""
			+ " xmlns:cs=\"http://calendarserver.org/ns/\"";

	static final String IPHONE = "iOS/18.1 (22B83) dataaccessd/1.0";

	final Client client;

	final String path;

	/** By href. */
	final Map<String, Held> cards = new TreeMap<>();

	String token = "";

	Device(Client client, String path) {
		this.client = client;
		this.path = path;
	}

	/** For a book's id, or for "shared". */
	static Device of(Person person, Object collection) {
		return new Device(person.api(), "/dav/addressbooks/" + person.name() + "/" + collection + "/");
	}

	static String vcard(String uid, String name) {
		return "BEGIN:VCARD\r\nVERSION:3.0\r\nUID:" + uid + "\r\nFN:" + name + "\r\nN:;;;;\r\nEND:VCARD\r\n";
	}

	static String group(String uid, String name, String... members) {
		return vcard(uid, name).replace("END:",
				Stream.of(members)
					.map((member) -> "X-ADDRESSBOOKSERVER-MEMBER:urn:uuid:" + member + "\r\n")
					.collect(Collectors.joining("", "X-ADDRESSBOOKSERVER-KIND:group\r\n", "END:")));
	}

	static boolean isGroup(Card card) {
		return card.text().contains("X-ADDRESSBOOKSERVER-KIND:group");
	}

	static Answer propfind(Client client, String path, int depth, String properties) {
		return client.with("Depth", Integer.toString(depth))
			.send("PROPFIND", path, "<propfind" + NAMESPACES + "><prop>" + properties + "</prop></propfind>");
	}

	/** This device as it is now, to go on from here later. */
	Device copy(Client through) {
		Device copy = new Device(through, this.path);
		copy.cards.putAll(this.cards);
		copy.token = this.token;
		return copy;
	}

	Device as(String userAgent) {
		return copy(this.client.with("User-Agent", userAgent));
	}

	Answer report(String name, String content) {
		return this.client.send("REPORT", this.path, "<" + name + NAMESPACES + ">" + content + "</" + name + ">");
	}

	Answer askSince(String since, String limit) {
		return report("sync-collection", "<sync-token>" + since + "</sync-token><sync-level>1</sync-level>" + limit
				+ "<prop><getetag/><card:address-data/></prop>");
	}

	List<Reply> sync() {
		return apply(askSince(this.token, ""));
	}

	/** One request. The last reply has the status 507 if there is more. */
	List<Reply> syncAtMost(int limit) {
		return apply(askSince(this.token, "<limit><nresults>" + limit + "</nresults></limit>"));
	}

	/** Like DAVx5 and Thunderbird, it takes a card only if the ETag is new. */
	List<Reply> apply(Answer answer) {
		List<Reply> replies = Reply.in(answer);
		assertThat(replies).extracting(Reply::href).doesNotHaveDuplicates();
		for (Reply reply : replies) {
			if (reply.status().equals("HTTP/1.1 404 Not Found")) {
				this.cards.remove(reply.href());
			}
			else if (reply.status().isEmpty()) {
				this.cards.merge(reply.href(),
						new Held(reply.text("getetag"),
								VCards.parseOne(reply.text("address-data").getBytes(StandardCharsets.UTF_8))),
						(old, sent) -> old.etag().equals(sent.etag()) ? old : sent);
			}
		}
		this.token = Reply.document(answer).getElementsByTagNameNS("DAV:", "sync-token").item(0).getTextContent();
		return replies;
	}

	/** Of the people. */
	List<String> names() {
		return held().filter((card) -> !isGroup(card)).map(Card::displayName).sorted().toList();
	}

	/** The names of each group's members. One that the device lacks shows as its UID. */
	Map<String, List<String>> groups() {
		Map<String, String> names = held()
			.collect(Collectors.toMap((card) -> "urn:uuid:" + card.uid().replace("urn:uuid:", ""), Card::displayName));
		return held().filter(Device::isGroup)
			.collect(Collectors.toMap(Card::displayName,
					(group) -> group.properties()
						.stream()
						.filter((line) -> line.is("X-ADDRESSBOOKSERVER-MEMBER"))
						.map((line) -> names.getOrDefault(line.text(), line.text()))
						.sorted()
						.toList()));
	}

	Map<String, List<String>> groupsAfterSync() {
		sync();
		return groups();
	}

	String fileOf(String name) {
		return this.cards.entrySet()
			.stream()
			.filter((held) -> held.getValue().card().displayName().equals(name))
			.findFirst()
			.orElseThrow()
			.getKey()
			.substring(this.path.length());
	}

	private Stream<Card> held() {
		return this.cards.values().stream().map(Held::card);
	}

	List<String> namesAfterSync() {
		sync();
		return names();
	}

	String ctag() {
		return Reply.only(propfind(this.client, this.path, 0, "<cs:getctag/>")).text("getctag");
	}

	Answer get(String name) {
		return this.client.get(this.path + name);
	}

	/** With further headers as name, value. */
	Answer send(String method, String name, String body, String... headers) {
		Client with = this.client.with("Content-Type", "text/vcard");
		for (int i = 0; i < headers.length; i += 2) {
			with = with.with(headers[i], headers[i + 1]);
		}
		return with.send(method, this.path + name, body);
	}

	record Held(String etag, Card card) {
	}

}
