package app.contacts.carddav;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;

import app.contacts.access.Grant;
import app.contacts.testing.Answer;
import app.contacts.testing.Client;

import static org.assertj.core.api.Assertions.assertThat;

/** Requests in the form that DAVx5, Thunderbird and Apple's clients give them. */
class ClientFormsTest extends WithABook {

	@Test
	void discoveryLeadsFromTheBareAddressToThePersonalBookFirst() {
		Client client = this.bob.api();
		this.ann.share(this.book, this.bob, Grant.VIEWER);
		this.bob.newBook("A first by name");
		for (String start : List.of("/", "/.well-known/carddav")) {
			assertThat(client.send("PROPFIND", start, "").location()).isEqualTo("/dav/");
		}
		assertThat(this.app.stranger().send("PROPFIND", "/dav/", "").header("WWW-Authenticate")).startsWith("Basic");
		Reply root = Reply
			.only(Device.propfind(client, "/dav/", 0, "<current-user-principal/><card:addressbook-home-set/>"));
		String principal = root.text("current-user-principal");
		assertThat(client.send("OPTIONS", principal, "").expect(200).header("DAV")).contains("addressbook");
		String home = Reply.only(Device.propfind(client, principal, 0, "<card:addressbook-home-set/>"))
			.text("addressbook-home-set");
		assertThat(root.text("addressbook-home-set")).isEqualTo(home);

		assertThat(Reply.in(Device.propfind(client, home, 1, "<resourcetype/><displayname/>")))
			.filteredOn((reply) -> reply.has("addressbook"))
			.extracting((reply) -> reply.text("displayname"))
			.hasSize(4)
			.endsWith("A first by name", "Team & <friends> (" + this.ann.name() + ")", "Shared with me");
		client.with("Depth", "infinity").send("PROPFIND", home, "").expect(403);
	}

	@Test
	void davx5AsksForCapabilitiesThenEtagsThenCards() {
		Answer capabilities = Device.propfind(this.phone.client, this.phone.path, 0,
				"<card:max-resource-size/><card:supported-address-data/><supported-report-set/><cs:getctag/>"
						+ "<sync-token/><topic xmlns='https://bitfire.at/webdav-push'/>");
		Reply collection = Reply.only(capabilities);
		assertThat(capabilities.body()).contains("version=\"3.0\"", "version=\"4.0\"");
		assertThat(List.of("sync-collection", "addressbook-multiget", "addressbook-query")).allMatch(collection::has);
		assertThat(collection.statusOf("topic")).isEqualTo("HTTP/1.1 404 Not Found");

		Device davx5 = this.phone.copy(this.phone.client.with("Depth", "0").with("User-Agent", "DAVx5/4.4"));
		Reply listed = Reply
			.only(davx5.report("sync-collection", "<sync-token/><sync-level>1</sync-level><prop><getetag/></prop>"));
		assertThat(listed.has("address-data")).isFalse();
		Reply fetched = Reply.only(davx5.report("card:addressbook-multiget",
				"<prop><getcontenttype/><getetag/><card:address-data content-type='text/vcard'/></prop><href>"
						+ listed.href() + "</href>"));
		assertThat(fetched.text("getetag")).isEqualTo(listed.text("getetag"));
		assertThat(fetched.text("getcontenttype")).startsWith("text/vcard");
		assertThat(fetched.text("address-data")).isEqualTo(stored(this.ada).text());
		assertThat(davx5.askSince("urn:stale", "").expect(403).body()).contains("valid-sync-token");
	}

	@Test
	void thunderbirdListsThenTakesATokenAndSyncsWithData() {
		Device thunderbird = this.phone.copy(this.phone.client.with("Depth", "1")
			.with("User-Agent", "Mozilla/5.0 (X11; Linux x86_64; rv:128.0) Gecko/20100101 Thunderbird/128.3.0"));
		List<Reply> listed = Reply
			.in(Device.propfind(thunderbird.client, thunderbird.path, 1, "<cs:getctag/><resourcetype/><getetag/>"));
		assertThat(listed).extracting((reply) -> reply.has("collection")).containsExactly(true, false);
		assertThat(listed).extracting((reply) -> reply.text("status")).containsOnly("HTTP/1.1 200 OK");
		thunderbird.token = Reply.only(Device.propfind(thunderbird.client, thunderbird.path, 0, "<sync-token/>"))
			.text("sync-token");

		this.ann.add(this.book, "Ben");
		this.phone.send("DELETE", "ada.vcf", "").expect(204);
		assertThat(thunderbird.sync()).extracting(Reply::status).containsExactly("HTTP/1.1 404 Not Found", "");
		assertThat(thunderbird.names()).containsExactly("Ben");

	}

	@Test
	void thunderbirdIsRefusedWithoutAnErrorWhichWouldStopItsSyncs() {
		this.phone.sync();
		this.ann.api().json("DELETE", "/api/v1" + this.ada.path(), "").expect(204);
		this.phone.send("PUT", "ada.vcf", Device.vcard("ada", "Edited")).expect(409);
		this.phone.as("Thunderbird/153.0").send("PUT", "ada.vcf", Device.vcard("ada", "Edited")).expect(304);
		assertThat(this.ann.finds("")).isEmpty();
	}

	@Test
	void aCollectionIsWritableIfAnyCardInItIs() {
		Device shared = Device.of(this.bob, "shared");
		this.ann.share(this.ada, this.bob, Grant.VIEWER);
		assertThat(writePrivileges(shared)).containsExactly("write-content");
		this.ann.share(this.ada, this.bob, Grant.EDITOR);
		assertThat(writePrivileges(shared)).containsExactly("write-content", "unbind");
		assertThat(writePrivileges(shared.copy(this.bob.withAppPassword(true)))).isEmpty();
		assertThat(writePrivileges(this.phone)).containsExactly("write", "write-content", "bind", "unbind");
		assertThat(writePrivileges(this.phone.copy(this.ann.withAppPassword(true)))).isEmpty();
	}

	@Test
	void meCardIsKeptAndNoOtherPropertyCanBeSet() {
		String home = "/dav/addressbooks/" + this.ann.name() + "/";
		String update = "<propertyupdate" + Device.NAMESPACES
				+ "><set><prop><cs:me-card><href>%s</href></cs:me-card>%s</prop></set></propertyupdate>";
		Client client = this.phone.client;
		assertThat(Reply.only(client.send("PROPPATCH", home, update.formatted("/me.vcf", ""))).statusOf("me-card"))
			.contains("200");
		Reply refused = Reply.only(client.send("PROPPATCH", home, update.formatted("/other.vcf", "<displayname/>")));
		assertThat(refused.statusOf("displayname")).contains("403");
		assertThat(refused.statusOf("me-card")).contains("424");
		assertThat(Reply.only(Device.propfind(client, home, 0, "<cs:me-card/>")).text("me-card")).isEqualTo("/me.vcf");
	}

	@Test
	void anHrefHasOneSpellingWhicheverWasSent() {
		this.phone.send("PUT", "a%40b%20%C3%A9+&.vcf", Device.vcard("odd", "Odd")).expect(201);
		String href = this.phone.path + "a@b%20%C3%A9%2B%26.vcf";
		assertThat(this.phone.sync()).extracting(Reply::href).contains(href);
		this.phone.client.get(href).expect(200);
		for (String asked : List.of(href, href.replace("@", "%40"), this.app.address() + href, "a@b é+&amp;.vcf")) {
			Reply reply = Reply.only(this.phone.report("card:addressbook-multiget",
					"<prop><getetag/></prop><href>" + asked + "</href>"));
			assertThat(List.of(reply.href(), reply.status())).containsExactly(href, "");
		}
	}

	@Test
	void multigetFindsNothingOutsideItsCollection() {
		this.ann.share(this.book, this.bob, Grant.VIEWER);
		this.ann.makePrivate(this.ada);
		Device device = Device.of(this.bob, this.book);
		String hrefs = Stream.of(device.path + "ada.vcf", this.phone.path + "ada.vcf", "/elsewhere", "%zz", "")
			.map((href) -> "<href>" + href + "</href>")
			.collect(Collectors.joining());
		assertThat(Reply.in(device.report("card:addressbook-multiget", "<prop><getetag/></prop>" + hrefs))).hasSize(5)
			.extracting(Reply::status)
			.containsOnly("HTTP/1.1 404 Not Found");
	}

	@Test
	void allpropAndPropnameAreAnswered() {
		String card = this.phone.path + "ada.vcf";
		Reply all = Reply.only(this.phone.client.send("PROPFIND", card, ""));
		assertThat(all.text("getetag")).isEqualTo(this.phone.get("ada.vcf").header("ETag"));
		assertThat(all.text("getlastmodified")).isEqualTo(this.phone.get("ada.vcf").header("Last-Modified"));
		assertThat(Reply.only(this.phone.client.send("PROPFIND", card, "<propfind xmlns='DAV:'><propname/></propfind>"))
			.text("getetag")).isEmpty();
	}

	private static List<String> writePrivileges(Device device) {
		List<String> all = Reply.only(Device.propfind(device.client, device.path, 0, "<current-user-privilege-set/>"))
			.privileges();
		assertThat(all).contains("read");
		return all.stream().filter((name) -> !name.startsWith("read")).toList();
	}

}
