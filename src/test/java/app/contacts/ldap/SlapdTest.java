package app.contacts.ldap;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

import com.unboundid.ldap.sdk.LDAPConnection;
import com.unboundid.ldap.sdk.LDAPException;
import com.unboundid.ldap.sdk.extensions.StartTLSExtendedRequest;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

import app.contacts.account.Group;
import app.contacts.account.Groups;
import app.contacts.testing.Client;
import app.contacts.testing.Database;
import app.contacts.testing.Eventually;
import app.contacts.testing.Person;
import app.contacts.testing.Ports;
import app.contacts.testing.Scratch;
import app.contacts.testing.Staff;
import app.contacts.testing.TestApp;

import static org.assertj.core.api.Assertions.assertThat;

/** Against Debian's OpenLDAP, which here refuses anything that is not under StartTLS. */
@EnabledIfSystemProperty(named = "contacts.test.slapd", matches = "true",
		disabledReason = "needs slapd; .ci/run switches it on")
class SlapdTest {

	private static final String CONFIGURATION = """
			include /etc/ldap/schema/core.schema
			include /etc/ldap/schema/cosine.schema
			include /etc/ldap/schema/nis.schema
			include /etc/ldap/schema/inetorgperson.schema
			modulepath /usr/lib/ldap
			moduleload back_mdb
			moduleload ppolicy
			TLSCertificateFile %1$s/server.pem
			TLSCertificateKeyFile %1$s/server.pem
			security tls=1
			# A name with an empty password is then taken as anonymous, as Active Directory does.
			allow bind_anon_dn
			sizelimit size.soft=250 size.hard=250 size.prtotal=400
			database mdb
			directory %1$s
			dbnosync
			suffix dc=example,dc=com
			rootdn cn=root,dc=example,dc=com
			rootpw root
			access to attrs=userPassword by * auth
			access to * by users read
			overlay ppolicy
			ppolicy_default cn=policy,dc=example,dc=com
			""";

	private static Process slapd;

	private static AutoCloseable trust;

	private static LDAPConnection root;

	private static Staff staff;

	private static TestApp app;

	private static Client admin;

	@BeforeAll
	static void start() throws Exception {
		Path folder = Scratch.directory("slapd").toAbsolutePath();
		TestCertificate certificate = TestCertificate.of("ip:127.0.0.1");
		trust = certificate.trusted();
		Files.writeString(folder.resolve("server.pem"), certificate.pem());
		Path configuration = Files.writeString(folder.resolve("slapd.conf"), CONFIGURATION.formatted(folder));
		int port = Ports.free();
		String url = "ldap://127.0.0.1:" + port;
		Path log = folder.resolve("log");
		slapd = new ProcessBuilder("/usr/sbin/slapd", "-d", "none", "-f", configuration.toString(), "-h", url)
			.redirectErrorStream(true)
			.redirectOutput(log.toFile())
			.start();
		Eventually.holds("slapd has started",
				() -> !slapd.isAlive() || Files.readString(log).contains("slapd starting"));
		assertThat(slapd.isAlive()).as(Files.readString(log)).isTrue();
		root = connect(port, certificate);
		staff = new Staff(root).found();
		staff.add("cn=policy," + Staff.ROOT, "objectClass: device", "objectClass: pwdPolicy", "cn: policy",
				"pwdAttribute: userPassword", "pwdLockout: TRUE");
		Map<String, String> settings = Staff.settings(url);
		settings.putAll(Database.H2.create());
		app = TestApp.start(settings, "contacts.ldap.start-tls", "true", "contacts.ldap.group-filter",
				"(|(member={0})(memberUid={1}))");
		admin = app.admin().browser();
	}

	@AfterAll
	static void stop() throws Exception {
		try (AutoCloseable trusted = trust; TestApp running = app; LDAPConnection open = root) {
			slapd.destroy();
		}
	}

	@Test
	void itsPeopleSignInByEachWayAndNobodyElseDoes() {
		staff.hire("ada", "displayName: Ada Brook");
		staff.join(Staff.ADMINS, "ada");
		app.stranger().signIn("ADA ", Staff.PASSWORD).get("/admin/users").expect(200);
		assertThat(phone("ada").get("/api/v1/me").expect(200).json().get("username").asString()).isEqualTo("ada");
		phone("ada").with("Depth", "0").send("PROPFIND", "/dav/", "").expect(207);
		for (String password : List.of("", "wrong")) {
			app.stranger().basic("ada", password).get("/api/v1/me").expect(401);
		}
		for (String name : List.of("ad*", "ada)(uid=*", "*")) {
			phone(name).get("/api/v1/me").expect(401);
		}
		assertThat(admin.post("/admin/sign-in/test", "origin", "DIRECTORY", "name", "ada").text())
			.contains("with a trusted certificate", "may sign in as an administrator")
			.doesNotContain("Wrong");
	}

	@Test
	void aRefreshFollowsGroupsRenamesLocksAndRemovals() {
		staff.group("Sales", staff.hire("ben"));
		staff.add(Staff.groupDn("unix"), "objectClass: posixGroup", "cn: unix", "gidNumber: 100", "memberUid: ben");
		Client browser = app.stranger().signIn("ben", Staff.PASSWORD);
		Person ben = new Person(app, "ben");
		Client device = ben.withAppPassword(false);
		assertThat(ben.account().groups()).extracting(Group::name).containsExactly("Sales", "unix");
		staff.leave("Sales", "ben");
		staff.rename(Staff.groupDn("unix"), "cn=Unix users");
		refresh();
		assertThat(ben.account().groups()).extracting(Group::name).containsExactly("Unix users");
		browser.get("/contacts").expect(200);
		staff.set(Staff.dn("ben"), "pwdAccountLockedTime", "000001010000Z");
		refresh();
		device.get("/api/v1/me").expect(401);
		staff.set(Staff.dn("ben"), "pwdAccountLockedTime");
		refresh();
		device.get("/api/v1/me").expect(200);
		staff.remove(Staff.dn("ben"));
		refresh();
		device.get("/api/v1/me").expect(401);
	}

	@Test
	void pagesGetPastTheSizeLimitAndAListThatIsCutOffChangesNothing() {
		Groups groups = app.bean(Groups.class);
		IntStream.range(0, 260).forEach((n) -> staff.group("many" + n));
		refresh();
		assertThat(groups.all()).filteredOn((group) -> group.name().startsWith("many")).hasSize(260);
		IntStream.range(260, 410).forEach((n) -> staff.group("many" + n));
		try {
			assertThat(admin.submit("/admin/sign-in/refresh").text()).contains("cut off the search");
			assertThat(groups.all()).filteredOn((group) -> group.name().startsWith("many")).hasSize(260);
		}
		finally {
			IntStream.range(260, 410).forEach((n) -> staff.remove(Staff.groupDn("many" + n)));
		}
	}

	private static LDAPConnection connect(int port, TestCertificate certificate) throws Exception {
		LDAPConnection connection = new LDAPConnection();
		Eventually.holds("slapd listens", () -> {
			try {
				connection.connect("127.0.0.1", port);
				return true;
			}
			catch (LDAPException early) {
				return false;
			}
		});
		connection.processExtendedOperation(new StartTLSExtendedRequest(certificate.context()));
		connection.bind("cn=root," + Staff.ROOT, "root");
		return connection;
	}

	private static Client phone(String name) {
		return app.stranger().basic(name, Staff.PASSWORD);
	}

	private static void refresh() {
		assertThat(admin.submit("/admin/sign-in/refresh").text()).contains("as the directory has them");
	}

}
