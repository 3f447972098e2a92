package app.contacts.carddav;

import java.io.ByteArrayInputStream;
import java.net.http.HttpRequest;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import app.contacts.access.Grant;
import app.contacts.access.Right;
import app.contacts.carddav.xml.Xml;
import app.contacts.contact.StoredCard;
import app.contacts.testing.Answer;
import app.contacts.testing.Person;

import static org.assertj.core.api.Assertions.assertThat;

/** What RFC 4918, 6352, 3744 and 3253 require beyond syncing. */
class ProtocolTest extends WithABook {

	@Test
	void aCardIsServedInTheVersionThatIsAskedForAndHasItsLength() {
		this.ann.add(this.book, "Zoë", "UID:zoe", "ANNIVERSARY:20100612");
		Answer plain = this.phone.get("zoe.vcf");
		assertThat(plain.body()).contains("VERSION:3.0", "X-ABDATE:2010-06-12").doesNotContain("ANNIVERSARY");
		assertThat(Reply.only(this.phone.client.send("PROPFIND", this.phone.path + "zoe.vcf", ""))
			.text("getcontentlength")).isEqualTo(plain.header("Content-Length"));
		assertThat(Reply.in(Device.propfind(this.phone.client, this.phone.path, 1, "<getcontentlength/>")))
			.extracting((reply) -> reply.text("getcontentlength"))
			.contains(plain.header("Content-Length"));

		Answer four = this.phone.send("GET", "zoe.vcf", "", "Accept", "text/vcard;q=0.5, text/vcard;version=4.0");
		assertThat(four.body()).contains("VERSION:4.0", "ANNIVERSARY:20100612");
		assertThat(four.header("Vary")).contains("Accept, User-Agent");
		assertThat(Reply
			.only(this.phone.report("card:addressbook-multiget",
					"<prop><card:address-data version='4.0'/></prop><href>zoe.vcf</href>"))
			.text("address-data")).isEqualTo(four.body());
		assertThat(this.phone.send("GET", "zoe.vcf", "", "Accept", "application/vcard+json").expect(406).body())
			.contains("supported-address-data-conversion");
	}

	@Test
	void aPutOfAnotherTypeOrOverTheSizeNamesItsCondition() {
		assertThat(this.phone.send("PUT", "new.vcf", Device.vcard("new", "New"), "Content-Type", "text/calendar")
			.expect(415)
			.body()).contains("supported-address-data");
		byte[] large = new byte[StoredCard.MAX_BYTES + 1];
		String manyLines = Device.vcard("new", "New").replace("END:", "TEL:1\r\n".repeat(2_001) + "END:");
		for (Answer answer : List.of(this.phone.send("PUT", "new.vcf", manyLines),
				this.phone.client.send("PUT", this.phone.path + "new.vcf",
						HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(large))))) {
			assertThat(Reply.document(answer.expect(413))
				.getElementsByTagNameNS(Xml.CARDDAV, "max-resource-size")
				.getLength()).isOne();
		}
		assertThat(this.ann.finds("")).containsExactly("Ada");
	}

	@ParameterizedTest
	@CsvSource(delimiter = '|', textBlock = """
			([{etag}])                          | 204
			(["old"])                           | 412
			(Not ["old"])                       | 204
			(not [{etag}])                      | 412
			(["old"]) ([{etag}])                | 204
			([{etag}] <urn:uuid:lock>)          | 412
			(Not <DAV:no-lock> [{etag}])        | 204
			<{book}> (<{token}>)                | 204
			<{host}{book}> (<urn:old>)          | 412
			<{book}no.vcf> ([{etag}])           | 412
			</elsewhere> (["a"]) (Not ["a"])    | 204
			<{book}> (<a:b>) <{book}ada.vcf> ([{etag}]) | 204
			([{etag}]) <{book}> (<{token}>)     | 400
			([{etag}]                           | 400
			<{book}>                            | 400
			()                                  | 400
			""")
	void theIfHeaderDecides(String header, int status) {
		String filled = header.replace("{etag}", this.phone.get("ada.vcf").header("ETag"))
			.replace("{token}", this.phone.ctag())
			.replace("{host}", this.app.address())
			.replace("{book}", this.phone.path);
		this.phone.send("GET", "ada.vcf", "", "If", filled).expect((status == 204) ? 200 : status);
		this.phone.send("PUT", "ada.vcf", Device.vcard("ada", "Changed"), "If", filled).expect(status);
		assertThat(this.ann.finds("")).containsExactly((status == 204) ? "Changed" : "Ada");
	}

	@Test
	void conditionsComeAfterPermissionsAndTellNothingOfHiddenCards() {
		this.ann.share(this.book, this.bob, Grant.VIEWER);
		Device viewer = Device.of(this.bob, this.book);
		viewer.send("DELETE", "ada.vcf", "", "If", "([\"old\"])").expect(403);
		String guess = "<" + viewer.path + "ada.vcf> ([" + viewer.get("ada.vcf").header("ETag") + "])";
		viewer.send("PROPFIND", "", "", "If", guess).expect(207);
		this.ann.makePrivate(this.ada);
		viewer.send("PROPFIND", "", "", "If", guess).expect(412);
		this.phone.send("DELETE", "ada.vcf", "", "If-Unmodified-Since", "Sat, 01 Jan 2000 00:00:00 GMT").expect(412);
		this.phone
			.send("DELETE", "ada.vcf", "", "If-Unmodified-Since", this.phone.get("ada.vcf").header("Last-Modified"))
			.expect(204);
	}

	@Test
	void ofSeveralWritersWithOneIfHeaderOnlyOneWins() {
		String header = "([" + this.phone.get("ada.vcf").header("ETag") + "])";
		List<CompletableFuture<Integer>> writers = IntStream.range(0, 4)
			.mapToObj((i) -> CompletableFuture.supplyAsync(
					() -> this.phone.send("PUT", "ada.vcf", Device.vcard("ada", "Ada " + i), "If", header).status(),
					(task) -> new Thread(task).start()))
			.toList();
		assertThat(writers.stream().map(CompletableFuture::join).sorted()).containsExactly(204, 412, 412, 412);
	}

	@Test
	void theAclHoldsOnlyTheCallersOwnRights() {
		Person cy = this.app.user("cy");
		this.ann.share(this.book, cy, Grant.EDITOR);
		this.ann.share(this.book, this.bob, Grant.VIEWER);
		this.ann.share(this.ada, this.bob, Grant.of(Set.of(Right.WRITE)));
		this.ann.add(this.book, "Ben", "UID:ben");
		Device device = Device.of(this.bob, this.book);
		Answer answer = Device.propfind(device.client, device.path, 1, "<acl/>");
		assertThat(answer.body()).doesNotContain(cy.name(), this.ann.name());
		assertThat(Reply.in(answer)).allMatch((reply) -> reply.text("principal").endsWith(this.bob.name() + "/"))
			.filteredOn((reply) -> reply.privileges().contains("write-content"))
			.extracting(Reply::href)
			.containsExactlyInAnyOrder(device.path, device.path + "ada.vcf");
		assertThat(Reply.only(Device.propfind(device.client, device.path, 0, "<owner/>")).text("owner"))
			.isEqualTo("/dav/principals/" + this.ann.name() + "/");
		assertThat(this.phone.send("ACL", "", "<acl xmlns='DAV:'/>").expect(403).body()).contains("write-acl");
	}

	@Test
	void theOwnerOfAnUnreadableBookIsNotTold() {
		this.ann.share(this.book, this.bob, Grant.VIEWER);
		Device lost = Device.of(this.bob, this.book);
		lost.sync();
		this.ann.revoke(this.book, this.bob.recipient());
		this.ann.share(this.ada, this.bob, Grant.VIEWER);
		for (Device device : List.of(lost, Device.of(this.bob, "shared"), Device.of(this.bob, "all"))) {
			assertThat(Device.propfind(device.client, device.path, 1, "<owner/><acl/>").expect(207).body())
				.contains("<d:owner/>")
				.doesNotContain(this.ann.name());
		}
	}

	@Test
	void theOnlyPrincipalToBeFoundIsTheCaller() {
		String me = "/dav/principals/" + this.ann.name() + "/";
		Reply book = Reply.only(Device.propfind(this.phone.client, this.phone.path, 0,
				"<principal-collection-set/><supported-privilege-set/><acl-restrictions/><inherited-acl-set/><group/>"));
		assertThat(book.xml().getElementsByTagNameNS("DAV:", "propstat").getLength()).isOne();
		Device principals = new Device(this.phone.client, book.text("principal-collection-set"));
		assertThat(Reply.in(Device.propfind(principals.client, principals.path, 1, "<displayname/>")))
			.extracting(Reply::href)
			.containsExactly("/dav/principals/", me);
		String search = "<property-search><prop><displayname/></prop><match>%s</match></property-search><prop><displayname/></prop>";
		assertThat(Reply.only(principals.report("principal-property-search", search.formatted("ANN"))).href())
			.isEqualTo(me);
		assertThat(Reply.in(principals.report("principal-property-search", search.formatted("bob")))).isEmpty();
		assertThat(principals.report("principal-search-property-set", "").expect(200).body())
			.contains("<d:displayname/>");
		assertThat(Reply.only(principals.report("principal-match", "<self/>")).href()).isEqualTo(me);
		assertThat(Reply.only(this.phone.report("acl-principal-prop-set", "<prop><displayname/></prop>"))
			.text("displayname")).isEqualTo(this.ann.name());

		this.bob.share(this.bob.newBook("Bob's"), this.ann, Grant.VIEWER);
		Device home = new Device(this.phone.client, "/dav/addressbooks/" + this.ann.name() + "/");
		assertThat(Reply.in(home.report("principal-match", "<principal-property><owner/></principal-property>")))
			.extracting(Reply::href)
			.hasSize(3)
			.contains(this.phone.path, this.phone.path + "ada.vcf");
	}

	@Test
	void expandPropertyFollowsHrefsInsideTheCallersTree() {
		String home = "<property name='addressbook-home-set' namespace='" + Xml.CARDDAV
				+ "'><property name='resourcetype'/></property>";
		String request = "<property name='owner'><property name='displayname'/><property name='no'/>" + home
				+ "</property>";
		List<Reply> nested = Reply.in(this.phone.report("expand-property", request));
		assertThat(nested).extracting(Reply::href)
			.containsExactly(this.phone.path, "/dav/principals/" + this.ann.name() + "/",
					"/dav/addressbooks/" + this.ann.name() + "/");
		assertThat(nested.get(1).text("displayname")).isEqualTo(this.ann.name());
		assertThat(nested.get(1).statusOf("no")).contains("404");

		this.ann.share(this.book, this.bob, Grant.VIEWER);
		assertThat(Reply.in(Device.of(this.bob, this.book).report("expand-property", request)).get(1).status())
			.contains("404");
		this.phone.report("expand-property", "<property name='a&gt;b'/>").expect(400);
		this.phone.report("expand-property", "<property name='a'/>".repeat(201)).expect(400);
	}

	@Test
	void aCardAnswersProppatchAndAnHrefIsAnsweredOnce() {
		String update = "<propertyupdate xmlns='DAV:'><set><prop><a/></prop></set></propertyupdate>";
		assertThat(Reply.only(this.phone.send("PROPPATCH", "ada.vcf", update)).statusOf("a")).contains("403");
		this.phone.send("PROPPATCH", "no.vcf", update).expect(404);
		assertThat(Reply.in(this.phone.report("card:addressbook-multiget", "<href>/x</href>".repeat(2)))).hasSize(1);
	}

}
