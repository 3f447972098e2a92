package app.contacts.carddav;

import java.io.ByteArrayInputStream;
import java.time.OffsetDateTime;

import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;

import org.junit.jupiter.api.Test;

import app.contacts.testing.Answer;
import app.contacts.testing.Client;

import static org.assertj.core.api.Assertions.assertThat;

/** The profile and the list of devices on "Connect a device". */
class DevicePageTest extends WithABook {

	@Test
	void theProfileHoldsAWorkingAccountWithTheChoicesMade() throws Exception {
		Answer profile = this.ann.browser()
			.post(page(), "name", "Ann's <Mac> & more", "allContacts", true, "profile", true)
			.expect(200);
		assertThat(profile.header("Content-Type")).isEqualTo("application/x-apple-aspen-config");
		assertThat(profile.header("Cache-Control")).contains("no-store");
		assertThat(value(profile, "CardDAVHostName") + ":" + value(profile, "CardDAVPort"))
			.isEqualTo(this.app.address().substring(7));
		assertThat(value(profile, "PayloadDisplayName")).contains("Ann's <Mac> & more");
		assertThat(profile.body()).contains("com.apple.carddav.account", "<key>CardDAVUseSSL</key><false/>");

		Client mac = this.app.stranger().basic(value(profile, "CardDAVUsername"), value(profile, "CardDAVPassword"));
		String home = Reply
			.only(Device.propfind(mac, value(profile, "CardDAVPrincipalURL"), 0, "<card:addressbook-home-set/>"))
			.text("addressbook-home-set");
		assertThat(Reply.in(Device.propfind(mac, home, 1, "<displayname/>"))).extracting(Reply::href)
			.containsExactly(home, home + "all/");
		assertThat(this.ann.browser().post(page(), "name", " ", "profile", true).expect(400).text())
			.contains("Enter a name.");
	}

	@Test
	void eachDeviceShowsWhenItLastSynced() {
		Client browser = this.ann.browser();
		String secret = browser.post(page(), "name", "Work phone").all("class=\"secret\">([^<]+)").get(0);
		Client android = this.app.stranger().basic(this.ann.name(), secret).with("User-Agent", "DAVx5/4.4");
		android.get("/api/v1/me").expect(200);
		android.send("PROPFIND", "/dav/", "").expect(207);
		assertThat(browser.get(page()).text()).contains("Work phone Has not synced yet");

		this.phone.copy(android).ctag();
		this.phone.as("vdirsyncer/0.19").sync();
		assertThat(browser.get(page()).text()).contains("Work phone DAVx⁵, last synced",
				"With your own password vdirsyncer, last synced");
		assertThat(this.bob.browser().get("/users/" + this.bob.account().id() + "/devices").text())
			.doesNotContain("last synced");

		this.app.jdbc()
			.sql("UPDATE dav_last_sync SET synced_at = ? WHERE account_id = ?")
			.params(OffsetDateTime.parse("2020-02-03T04:05:00Z"), this.ann.account().id())
			.update();
		this.phone.copy(android).sync();
		assertThat(browser.get(page()).text()).containsOnlyOnce("3 Feb 2020");
		browser.submit(browser.get(page()).all("action=\"([^\"]+/revoke)\"").get(0));
		assertThat(browser.get(page()).text()).doesNotContain("Work phone", "DAVx⁵, last synced");
	}

	private String page() {
		return "/users/" + this.ann.account().id() + "/devices";
	}

	private static String value(Answer plist, String key) throws Exception {
		DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
		factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
		return XPathFactory.newDefaultInstance()
			.newXPath()
			.evaluate("//key[.='" + key + "']/following-sibling::*[1]",
					factory.newDocumentBuilder().parse(new ByteArrayInputStream(plist.response().body())));
	}

}
