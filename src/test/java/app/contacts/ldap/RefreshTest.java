package app.contacts.ldap;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import app.contacts.account.Groups;
import app.contacts.account.Origin;
import app.contacts.outside.Mirror;
import app.contacts.support.Timestamps;
import app.contacts.testing.Answer;
import app.contacts.testing.Client;
import app.contacts.testing.Person;
import app.contacts.testing.Staff;
import app.contacts.testing.TestApp;
import app.contacts.testing.WithACompany;

import static org.assertj.core.api.Assertions.assertThat;

class RefreshTest extends WithACompany {

	@Test
	void aGroupIsSharedWithBeforeItsMembersSignInAndLeavingItEndsTheAccess() {
		String ada = hire("ada");
		String group = this.staff.group(TestApp.unique("Sales"), ada);
		refresh();
		String contact = sharedWith(group);
		assertThat(exists(ada)).isFalse();
		phone(ada).get(contact).expect(200);
		Client device = person(ada).withAppPassword(true);
		this.staff.leave(group, ada);
		refresh();
		device.get(contact).expect(404);
		assertThat(audit(ada)).contains("Removed from a group");
		this.staff.join(group, ada);
		refresh();
		device.get(contact).expect(200);
	}

	@Test
	void aPhonesNextSyncDropsWhatItHadThroughAGroup() {
		String ada = hire("ada");
		String group = this.staff.group(TestApp.unique("Sales"), ada);
		refresh();
		sharedWith(group);
		browser(ada);
		Client device = person(ada).withAppPassword(true);
		Function<String, Answer> sync = (token) -> device
			.send("REPORT", "/dav/addressbooks/" + ada + "/all/",
					"<sync-collection xmlns='DAV:'><sync-token>" + token
							+ "</sync-token><sync-level>1</sync-level><prop><getetag/></prop></sync-collection>")
			.expect(207);
		Answer first = sync.apply("");
		List<String> cards = first.all("href>([^<]+\\.vcf)<");
		assertThat(cards).hasSize(1);
		this.staff.leave(group, ada);
		refresh();
		assertThat(sync.apply(first.all("sync-token>([^<]+)</").get(0)).body()).contains(cards.get(0), "404 Not Found");
	}

	@ParameterizedTest
	@CsvSource({ "userAccountControl, 514", "accountExpires, 130000000000000000", "pwdAccountLockedTime, 000001010000Z",
			"nsAccountLock, TRUE" })
	void someoneDisabledThereIsRefusedByEachWayInUntilEnabledThere(String attribute, String value) {
		String ada = hire("ada");
		Client browser = visitor();
		browser.post("/login", "username", ada, "password", Staff.PASSWORD, "remember-me", "on");
		Client remembered = visitor();
		remembered.cookies().put("remember-me", browser.cookies().get("remember-me"));
		Client phone = phone(ada);
		phone.get("/api/v1/me").expect(200);
		Client device = person(ada).withAppPassword(false);
		this.staff.set(Staff.dn(ada), attribute, value);
		refresh();
		assertThat(browser.get("/contacts").location()).isEqualTo("/login");
		assertThat(remembered.get("/contacts").location()).isEqualTo("/login");
		phone.get("/api/v1/me").expect(401);
		device.send("PROPFIND", "/dav/", "").expect(401);
		assertThat(this.admin.submit("/admin/users/" + ada + "/enabled", "enabled", true).text())
			.contains("no longer admitted by the directory. Change that there");
		this.staff.set(Staff.dn(ada), attribute);
		refresh();
		device.get("/api/v1/me").expect(200);
		assertThat(audit(ada)).contains("no longer admitted by the directory", "admitted again");
	}

	@Test
	void aLockAfterWrongPasswordsAndAnExpiryThatNeverComesDisableNobody() {
		String ada = hire("ada", "userAccountControl: 512", "accountExpires: 9223372036854775807",
				"pwdAccountLockedTime: 20260101000000Z");
		browser(ada);
		refresh();
		assertThat(person(ada).account().enabled()).isTrue();
	}

	@Test
	void aLeaversNameDoesNotPassOnTheirAccount() {
		String ada = hire("ada");
		browser(ada);
		Client device = person(ada).withAppPassword(false);
		this.staff.remove(Staff.dn(ada));
		this.staff.hire(ada);
		refresh();
		device.get("/api/v1/me").expect(401);
		assertThat(phone(ada).get("/api/v1/me").json().get("username").asString()).isEqualTo(ada + "2");
	}

	@Test
	void aRenamedPersonKeepsTheirAccountAndARenamedGroupItsShares() {
		String ada = hire("ada");
		String group = this.staff.group(TestApp.unique("Sales"), ada);
		browser(ada);
		String contact = sharedWith(group);
		this.staff.rename(Staff.dn(ada), "uid=new" + ada);
		this.staff.set(Staff.dn("new" + ada), "displayName", "Ada Stone");
		this.staff.set(Staff.groupDn(group), "member", Staff.dn("new" + ada));
		this.staff.rename(Staff.groupDn(group), "cn=New " + group);
		refresh();
		assertThat(groupsOf(ada)).containsExactly("New " + group);
		assertThat(this.admin.get("/admin/users/" + ada).text()).contains("Ada Stone");
		phone("new" + ada).get(contact).expect(200);
		phone(ada).get(contact).expect(200);
		assertThat(exists("new" + ada)).isFalse();
	}

	@Test
	void aGroupThatComesBackHasItsSharesAndANewOneOfItsNameHasNone() {
		String ada = hire("ada");
		String group = this.staff.group(TestApp.unique("Sales"), ada);
		browser(ada);
		Client device = person(ada).withAppPassword(true);
		String contact = sharedWith(group);
		this.staff.set(Staff.groupDn(group), "objectClass", "top");
		this.staff.set(Staff.groupDn(group), "member");
		refresh();
		assertThat(this.app.bean(Groups.class).find(group)).isEmpty();
		device.get(contact).expect(404);
		this.staff.join(group, ada);
		refresh();
		device.get(contact).expect(200);
		this.staff.remove(Staff.groupDn(group));
		this.staff.group(group, ada);
		refresh();
		assertThat(groupsOf(ada)).containsExactly(group);
		device.get(contact).expect(404);
	}

	@Test
	void aGroupNeverMergesWithALocalNamesakeAndLocalMembershipsStay() {
		String ada = hire("ada");
		String local = this.app.group().name();
		String contact = sharedWith(local);
		this.staff.group(local, ada);
		phone(ada).get(contact).expect(404);
		this.admin.submit("/admin/groups/members", "group", local, "username", ada, "member", true);
		refresh();
		assertThat(groupsOf(ada)).containsExactly(local, local + " (directory)");
	}

	@Test
	void aNewPasswordThereEndsTheSessionsHere() {
		String ada = hire("ada", "pwdLastSet: 1");
		Client browser = browser(ada);
		this.staff.set(Staff.dn(ada), "userPassword", "another one");
		this.staff.set(Staff.dn(ada), "pwdLastSet", "2");
		refresh();
		assertThat(browser.get("/contacts").location()).isEqualTo("/login");
		phone(ada).get("/api/v1/me").expect(401);
	}

	@Test
	void anOutageDisablesNobodyAndLocalAccountsGoOn() {
		String ada = hire("ada");
		Client browser = browser(ada);
		Client device = person(ada).withAppPassword(false);
		Person local = this.app.user("local");
		this.directory.close();
		try {
			assertThat(this.admin.submit("/admin/sign-in/refresh").text()).contains("failed, and changed nothing",
					"Nothing answers at contacts.ldap.url");
			browser.get("/contacts").expect(200);
			device.get("/api/v1/me").expect(200);
			local.browser().get("/contacts").expect(200);
			assertThat(visitor().submit("/login", "username", ada, "password", Staff.PASSWORD).text())
				.contains("directory cannot be reached");
			Client guesser = visitor();
			for (int i = 0; i < 6; i++) {
				assertThat(guesser.basic(ada, "unchecked").get("/api/v1/me").expect(503).header("Retry-After"))
					.isNotEmpty();
				guesser.basic(local.name(), "guess").get("/api/v1/me").expect((i < 5) ? 401 : 429);
			}
		}
		finally {
			this.directory.start();
		}
		browser(ada);
	}

	@Test
	void aReadThatIsCutOffLateChangesNothing() {
		String leaver = hire("leaver");
		String stayer = hire("stayer");
		browser(leaver);
		browser(stayer);
		this.staff.remove(Staff.dn(leaver));
		String group = this.staff.group(TestApp.unique("Sales"));
		this.directory.cutOff = (search) -> search.getFilter().toString().contains(stayer);
		try {
			assertThat(this.admin.submit("/admin/sign-in/refresh").text())
				.contains("cut off the search under contacts.ldap.group-base");
		}
		finally {
			this.directory.cutOff = (search) -> false;
		}
		assertThat(person(leaver).account().enabled()).isTrue();
		assertThat(this.app.bean(Groups.class).find(group)).isEmpty();
	}

	@Test
	void aDirectoryThatShowsNobodyDisablesNobody() {
		String ada = hire("ada");
		browser(ada);
		this.staff.rename(Staff.PEOPLE, "ou=hidden");
		this.staff.add(Staff.PEOPLE, "objectClass: organizationalUnit");
		try {
			assertThat(this.admin.submit("/admin/sign-in/refresh").text())
				.contains("finds nobody under contacts.ldap.user-base");
		}
		finally {
			this.staff.remove(Staff.PEOPLE);
			this.staff.rename("ou=hidden," + Staff.ROOT, "ou=people");
		}
		assertThat(person(ada).account().enabled()).isTrue();
	}

	@Test
	void aSlowReadDoesNotUndoALaterOneAndAnUnchangedOneRecordsNothing() {
		String ada = hire("ada");
		OffsetDateTime earlier = Timestamps.now();
		String group = this.staff.group(TestApp.unique("Sales"), ada);
		browser(ada);
		refresh();
		String before = audit(ada);
		Mirror mirror = this.app.bean(Mirror.class);
		mirror.refreshPeople(Origin.DIRECTORY, Set.of(mirror.idOf(person(ada).account()).orElseThrow()), List.of(),
				earlier);
		mirror.refreshGroups(Origin.DIRECTORY, List.of(), earlier);
		assertThat(groupsOf(ada)).containsExactly(group);
		refresh();
		assertThat(audit(ada)).isEqualTo(before);
	}

}
