package app.contacts.ldap;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.springframework.ldap.support.LdapEncoder;

/** The searches that follow from the two filter settings. Every value is escaped. */
record Filters(String user, String group) {

	private static final Pattern PLACEHOLDER = Pattern.compile("\\{([01])}");

	/** Such as {@code (uid={0})}, or {@code (member:1.2.3:={0})} with a matching rule. */
	private static final Pattern COMPARISON = Pattern.compile("\\(([\\w-]+)(:[^=()]*)?=[^()]*\\{[01]}[^()]*\\)");

	/** A group with no members lacks the attribute, and is known only by its class. */
	private static final Map<String, String> EMPTY_GROUPS = Map.of("member",
			"(objectClass=group)(objectClass=groupOfNames)", "uniquemember", "(objectClass=groupOfUniqueNames)",
			"memberuid", "(objectClass=posixGroup)");

	/** The attribute that people sign in with; the first, if the filter has several. */
	String nameAttribute() {
		return COMPARISON.matcher(this.user).results().map((found) -> found.group(1)).findFirst().orElse("uid");
	}

	String named(String name) {
		return fill(this.user, name, name);
	}

	String allPeople() {
		return COMPARISON.matcher(this.user).replaceAll("($1=*)");
	}

	/** Each id is a comparison; see {@link Entry#id}. */
	String withIds(List<String> ids) {
		return "(&" + allPeople() + "(|" + String.join("", ids) + "))";
	}

	String groupsOf(String dn, String name) {
		return fill(this.group, dn, name);
	}

	String allGroups() {
		return COMPARISON.matcher(this.group)
			.replaceAll((found) -> "(|($1=*)" + EMPTY_GROUPS.getOrDefault(found.group(1).toLowerCase(Locale.ROOT), "")
					+ ")");
	}

	String groupsNamed(String name) {
		return "(&" + allGroups() + "(cn=" + LdapEncoder.filterEncode(name) + "))";
	}

	private static String fill(String filter, String first, String second) {
		return PLACEHOLDER.matcher(filter)
			.replaceAll((found) -> Matcher
				.quoteReplacement(LdapEncoder.filterEncode(found.group(1).equals("0") ? first : second)));
	}

}
