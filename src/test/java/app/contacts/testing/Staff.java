package app.contacts.testing;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

import com.unboundid.ldap.sdk.LDAPInterface;
import com.unboundid.ldap.sdk.Modification;
import com.unboundid.ldap.sdk.ModificationType;
import com.unboundid.ldap.sdk.RDN;

/** Changes people and groups in a test's directory, as its administrator would. */
public record Staff(LDAPInterface server) {

	public static final String ROOT = "dc=example,dc=com";

	public static final String PEOPLE = "ou=people," + ROOT;

	public static final String GROUPS = "ou=groups," + ROOT;

	public static final String READER = "cn=reader," + ROOT;

	/** Of every person. It differs from {@link TestApp#PASSWORD}. */
	public static final String PASSWORD = "staple battery";

	public static final String ADMINS = "Contacts admins";

	/** The settings for a server at this address. */
	public static Map<String, String> settings(String url) {
		return new HashMap<>(
				Map.of("contacts.ldap.url", url, "contacts.ldap.bind-dn", READER, "contacts.ldap.bind-password",
						"reader's own", "contacts.ldap.user-base", PEOPLE, "contacts.ldap.group-base", GROUPS,
						"contacts.ldap.admin-group", ADMINS, "contacts.ldap.refresh-seconds", "99999"));
	}

	public static String dn(String uid) {
		return new RDN("uid", uid) + "," + PEOPLE;
	}

	public static String groupDn(String name) {
		return new RDN("cn", name) + "," + GROUPS;
	}

	public Staff found() {
		add(ROOT, "objectClass: domain", "dc: example");
		add(PEOPLE, "objectClass: organizationalUnit", "ou: people");
		add(GROUPS, "objectClass: organizationalUnit", "ou: groups");
		add(READER, "objectClass: person", "cn: reader", "sn: reader", "userPassword: reader's own");
		hire("founder");
		group(ADMINS);
		return this;
	}

	public String hire(String uid, String... more) {
		add(dn(uid), Stream
			.concat(Stream.of("objectClass: inetOrgPerson", "uid: " + uid, "cn: Ada Brook", "sn: Brook",
					"userPassword: " + PASSWORD), Stream.of(more))
			.toArray(String[]::new));
		return uid;
	}

	/** The reader is in it too, since a groupOfNames cannot be empty. */
	public String group(String name, String... members) {
		add(groupDn(name), "objectClass: groupOfNames", "cn: " + name, "member: " + READER);
		Stream.of(members).forEach((member) -> join(name, member));
		return name;
	}

	public void join(String group, String uid) {
		run(() -> this.server.modify(groupDn(group), new Modification(ModificationType.ADD, "member", dn(uid))));
	}

	public void leave(String group, String uid) {
		run(() -> this.server.modify(groupDn(group), new Modification(ModificationType.DELETE, "member", dn(uid))));
	}

	/** No value removes the attribute. */
	public void set(String dn, String attribute, String... values) {
		run(() -> this.server.modify(dn, new Modification(ModificationType.REPLACE, attribute, values)));
	}

	public void rename(String dn, String rdn) {
		run(() -> this.server.modifyDN(dn, rdn, true));
	}

	public void remove(String dn) {
		run(() -> this.server.delete(dn));
	}

	public void add(String dn, String... lines) {
		run(() -> this.server.add(Stream.concat(Stream.of("dn: " + dn), Stream.of(lines)).toArray(String[]::new)));
	}

	private static void run(Callable<?> change) {
		try {
			change.call();
		}
		catch (Exception ex) {
			throw new IllegalStateException(ex);
		}
	}

}
