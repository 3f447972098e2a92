package app.contacts.ldap;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.net.URL;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.net.ssl.SSLContext;

import com.unboundid.asn1.ASN1StreamReader;
import com.unboundid.ldap.protocol.ExtendedResponseProtocolOp;
import com.unboundid.ldap.protocol.LDAPMessage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.mock.env.MockEnvironment;

import app.contacts.outside.Finding;
import app.contacts.outside.OutsideGroup;
import app.contacts.outside.OutsidePerson;
import app.contacts.settings.LdapSettings;
import app.contacts.signin.DirectoryPasswords;
import app.contacts.testing.MemoryDirectory;
import app.contacts.testing.Staff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

/** The connection and the searches, and what the test of the settings says about them. */
class DirectoryTest {

	private static final String TLS = "contacts.ldap.start-tls";

	private static final String URL = "contacts.ldap.url";

	@ParameterizedTest
	@CsvSource(delimiter = '|', textBlock = """
			bind-password | wrong                       | refuses contacts.ldap.bind-dn with contacts.ldap.bind-password
			user-base     | ou=typo,dc=example,dc=com   | does not have contacts.ldap.user-base
			group-base    | ou=typo,dc=example,dc=com   | does not have contacts.ldap.group-base
			user-filter   | (sAMAccountName={0})        | contacts.ldap.user-filter finds nobody under
			user-filter   | (&(uid={0})(oops))          | filter for contacts.ldap.user-base is malformed
			group-filter  | (uniqueMember={0})          | contacts.ldap.group-filter finds no group
			admin-group   | Typo                        | contacts.ldap.admin-group must be the cn of one group, and 0
			start-tls     | true                        | contacts.ldap.start-tls
			""")
	void theTestNamesTheSettingThatIsWrong(String setting, String value, String finding) {
		try (MemoryDirectory server = new MemoryDirectory()) {
			assertThat(wrong(settings(server))).isEmpty();
			assertThat(wrong(settings(server, "contacts.ldap." + setting, value))).contains(finding);
		}
	}

	@ParameterizedTest
	@ValueSource(booleans = { true, false })
	void tlsNeedsATrustedCertificateForThatHost(boolean startTls) throws Exception {
		TestCertificate right = TestCertificate.of("ip:127.0.0.1");
		TestCertificate other = TestCertificate.of("dns:ldap.example.com");
		try (MemoryDirectory server = serve(right, startTls); MemoryDirectory impostor = serve(other, startTls)) {
			assertThat(wrong(secure(server, startTls))).contains("certificate of the directory is not trusted");
			try (AutoCloseable trusted = other.trusted()) {
				assertThat(wrong(secure(impostor, startTls))).contains("is not for the host");
			}
			assertThat(server.binds).isEmpty();
			assertThat(impostor.binds).isEmpty();
			Directory directory = new Directory(secure(server, startTls));
			try (AutoCloseable trusted = right.trusted(); DirectoryReader reader = directory.open()) {
				Entry founder = reader.named("founder").get(0);
				assertThat(directory.accepts(founder, Staff.PASSWORD)).isTrue();
				assertThat(directory.accepts(founder, "wrong")).isFalse();
				assertThat(directory.accepts(founder, "")).isFalse();
			}
		}
	}

	@ParameterizedTest
	@CsvSource({ "ldap, false", "ldap, true", "ldaps, false" })
	void aServerThatNeverAnswersIsGivenUp(String scheme, String startTls) throws Exception {
		try (MemoryDirectory server = new MemoryDirectory();
				ServerSocket silent = new ServerSocket(0, 5, InetAddress.getLoopbackAddress())) {
			assertThat(wrong(settings(server, URL, scheme + "://127.0.0.1:" + silent.getLocalPort(), TLS, startTls,
					"contacts.ldap.timeout-seconds", "1")))
				.contains("did not answer within contacts.ldap.timeout-seconds");
		}
	}

	@Test
	void aStartTlsHandshakeThatStallsIsGivenUp() throws Exception {
		try (MemoryDirectory server = new MemoryDirectory();
				ServerSocket stalling = new ServerSocket(0, 5, InetAddress.getLoopbackAddress())) {
			LdapSettings settings = settings(server, URL, "ldap://127.0.0.1:" + stalling.getLocalPort(), TLS, "true",
					"contacts.ldap.timeout-seconds", "2");
			CompletableFuture<String> finding = CompletableFuture.supplyAsync(() -> wrong(settings));
			try (Socket client = stalling.accept()) {
				int id = LDAPMessage.readFrom(new ASN1StreamReader(client.getInputStream()), false).getMessageID();
				new LDAPMessage(id, new ExtendedResponseProtocolOp(0, null, null, null, null, null)).encode()
					.writeTo(client.getOutputStream());
				assertThat(finding.get(5, TimeUnit.MINUTES)).contains("did not answer within");
			}
		}
	}

	@Test
	void afterATimeOutSignInsFailWithoutWaitingAgain() throws Exception {
		try (MemoryDirectory server = new MemoryDirectory();
				ServerSocket silent = new ServerSocket(0, 5, InetAddress.getLoopbackAddress())) {
			LdapSettings settings = settings(server, URL, "ldap://127.0.0.1:" + silent.getLocalPort(),
					"contacts.ldap.timeout-seconds", "1");
			DirectorySignIn signIn = new DirectorySignIn(new Directory(settings), null, null, settings);
			for (int i = 0; i < 2; i++) {
				assertThatThrownBy(() -> signIn.check("ada", Optional.empty(), "any"))
					.isInstanceOf(DirectoryPasswords.Unavailable.class);
			}
			silent.setSoTimeout(1);
			silent.accept().close();
			assertThatThrownBy(silent::accept).as("a second connection").isInstanceOf(SocketTimeoutException.class);
		}
	}

	@Test
	void longListsAreReadWhole() {
		try (MemoryDirectory server = new MemoryDirectory();
				DirectoryReader reader = new Directory(settings(server)).open()) {
			IntStream.range(0, 450).forEach((n) -> server.staff().group("group" + n));
			List<String> ids = IntStream.range(0, 230)
				.mapToObj((n) -> reader.named(server.staff().hire("person" + n)).get(0).id())
				.toList();
			assertThat(reader.allGroups()).hasSize(451).doesNotHaveDuplicates();
			assertThat(reader.withIds(ids)).extracting(Entry::id).containsExactlyInAnyOrderElementsOf(ids);
		}
	}

	@Test
	void entriesInTheShapeOfActiveDirectorysAreFoundAgainByTheirGuid() {
		try (MemoryDirectory server = new MemoryDirectory();
				DirectoryReader reader = new Directory(settings(server, "contacts.ldap.user-filter",
						"(&(objectClass=user)(|(sAMAccountName={0})(userPrincipalName={0})))"))
					.open()) {
			String dn = "cn=Brook\\, Ada," + Staff.PEOPLE;
			server.staff()
				.add(dn, "objectClass: user", "cn: Brook, Ada", "sAMAccountName: ABrook",
						"userPrincipalName: ada@example.com", "objectGUID:: ACgqKVz/AQIDBAUGBwgJEA==");
			server.staff().add(Staff.groupDn("Sales"), "objectClass: group", "cn: Sales", "member: " + dn);
			server.staff().add(Staff.groupDn("Empty"), "objectClass: group", "cn: Empty");
			OutsidePerson ada = reader.describe(reader.named("ada@example.com").get(0), List.of());
			assertThat(ada.name()).isEqualTo("ABrook");
			assertThat(ada.id()).startsWith("(objectGUID=\\00\\28\\2a\\29\\5c\\ff");
			assertThat(ada.groups()).extracting(OutsideGroup::name).containsExactly("Sales");
			assertThat(reader.withIds(List.of(ada.id()))).extracting(Entry::id).containsExactly(ada.id());
			assertThat(reader.allGroups()).extracting(OutsideGroup::name).contains("Empty");
		}
	}

	@Test
	void aMatchingRuleForNestedGroupsIsLeftOutOfTheListOfAll() {
		Filters filters = new Filters("(uid={0})", "(member:1.2.840.113556.1.4.1941:={0})");
		assertThat(filters.groupsOf("cn=a(b)", "a")).isEqualTo("(member:1.2.840.113556.1.4.1941:=cn=a\\28b\\29)");
		assertThat(filters.allGroups()).isEqualTo("(|(member=*)(objectClass=group)(objectClass=groupOfNames))");
	}

	private static MemoryDirectory serve(TestCertificate certificate, boolean startTls) throws Exception {
		SSLContext tls = certificate.context();
		return startTls ? new MemoryDirectory(null, tls.getSocketFactory())
				: new MemoryDirectory(tls.getServerSocketFactory(), null);
	}

	private static LdapSettings secure(MemoryDirectory server, boolean startTls) {
		return startTls ? settings(server, TLS, "true") : settings(server, URL, "ldaps://127.0.0.1:" + server.port());
	}

	private static LdapSettings settings(MemoryDirectory server, String... more) {
		MockEnvironment environment = new MockEnvironment();
		server.settings().forEach(environment::setProperty);
		for (int i = 0; i < more.length; i += 2) {
			environment.setProperty(more[i], more[i + 1]);
		}
		return LdapSettings.from(environment);
	}

	private static String wrong(LdapSettings settings) {
		return new DirectorySource(new Directory(settings), null, null, null, settings).test("founder")
			.stream()
			.filter((finding) -> !finding.good())
			.map(Finding::text)
			.collect(Collectors.joining(" "));
	}

}
