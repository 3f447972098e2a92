package app.contacts.ldap;

import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import javax.naming.NamingException;
import javax.naming.directory.Attribute;
import javax.naming.directory.Attributes;

import org.jspecify.annotations.Nullable;
import org.springframework.ldap.support.LdapEncoder;

import app.contacts.outside.OutsideGroup;
import app.contacts.support.Texts;

/** A person or a group in the directory, and what its attributes mean. */
record Entry(String dn, Attributes attributes) {

	static final List<String> OF_GROUPS = List.of("objectGUID", "entryUUID", "cn");

	static final List<String> OF_PEOPLE = List.of("objectGUID", "entryUUID", "cn", "displayName", "mail",
			"userAccountControl", "accountExpires", "pwdAccountLockedTime", "nsAccountLock", "pwdLastSet",
			"pwdChangedTime");

	/** Active Directory counts tenths of microseconds from here. */
	private static final Instant WINDOWS_EPOCH = Instant.parse("1601-01-01T00:00:00Z");

	/** Its stable id, as the filter that finds it again. */
	String id() {
		if (value("objectGUID") instanceof byte[] guid) {
			return "(objectGUID=" + HexFormat.of().withPrefix("\\").formatHex(guid) + ")";
		}
		if (text("entryUUID").isEmpty()) {
			throw new DirectoryFailure("The entry " + this.dn
					+ " shows neither entryUUID nor objectGUID. Let contacts.ldap.bind-dn read one of them.");
		}
		return "(entryUUID=" + LdapEncoder.filterEncode(text("entryUUID").toLowerCase(Locale.ROOT)) + ")";
	}

	/** A lock after wrong passwords does not count: any stranger can cause one. */
	boolean isDisabled() {
		long expires = number("accountExpires");
		return (number("userAccountControl") & 2) != 0
				|| (expires > 0 && WINDOWS_EPOCH.plusSeconds(expires / 10_000_000).isBefore(Instant.now()))
				|| text("pwdAccountLockedTime").startsWith("00000101")
				|| text("nsAccountLock").equalsIgnoreCase("true");
	}

	String displayName() {
		return text("displayName").isBlank() ? text("cn") : text("displayName");
	}

	String passwordMark() {
		return Texts.line(text("pwdLastSet") + text("pwdChangedTime"), 64);
	}

	OutsideGroup asGroup() {
		return new OutsideGroup(id(), text("cn"));
	}

	/** The first value, or empty. */
	String text(String name) {
		return (value(name) instanceof String text) ? text : "";
	}

	private long number(String name) {
		return text(name).matches("-?\\d{1,18}") ? Long.parseLong(text(name)) : 0;
	}

	private @Nullable Object value(String name) {
		Attribute attribute = this.attributes.get(name);
		try {
			return (attribute != null && attribute.size() > 0) ? attribute.get() : null;
		}
		catch (NamingException unreadable) {
			throw DirectoryFailure.of(unreadable, "the attribute " + name);
		}
	}

}
