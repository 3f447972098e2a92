package app.contacts.format.ldif;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

import app.contacts.card.Text;
import app.contacts.format.Problem;
import app.contacts.format.text.Decoding;
import app.contacts.format.text.Utf8Count;

/**
 * One record of an LDIF file.
 *
 * @param fault why it cannot be read, or an empty string
 */
record LdifEntry(int line, List<Attribute> attributes, List<Problem> problems, String fault) {

	private static final Set<String> GROUPS = Set.of("groupofnames", "groupofuniquenames", "posixgroup", "group",
			"groupofmembers");

	private static final Set<String> PEOPLE = Set.of("person", "organizationalperson", "inetorgperson", "contact",
			"mozillaabpersonalpha");

	/** The values of an attribute that are not empty. */
	List<String> all(String key, Decoding decoding) {
		return this.attributes.stream()
			.filter((it) -> it.key().equals(key))
			.map((it) -> it.text(decoding))
			.filter((it) -> !it.isEmpty())
			.toList();
	}

	boolean isGroup() {
		return hasClass(GROUPS) && !hasClass(PEOPLE);
	}

	/** A domain, a unit or another part of the directory's own structure. */
	boolean isStructure() {
		return this.attributes.stream().anyMatch((it) -> it.key().equals("objectclass")) && !hasClass(PEOPLE)
				&& this.attributes.stream()
					.noneMatch(
							(it) -> Set.of("mail", "telephonenumber", "mobile", "sn", "givenname").contains(it.key()));
	}

	private boolean hasClass(Set<String> classes) {
		return this.attributes.stream()
			.anyMatch((it) -> it.key().equals("objectclass")
					&& classes.contains(it.raw().strip().toLowerCase(Locale.ROOT)));
	}

	/** A distinguished name without the spaces that mean nothing. */
	static String normalized(String dn) {
		return Arrays.stream(dn.split(",", -1)).map(String::strip).collect(Collectors.joining(","));
	}

	/**
	 * One value.
	 *
	 * @param name as it is written, without options such as {@code ;lang-de}
	 * @param key the name in lower case
	 * @param raw one char for each byte
	 */
	record Attribute(String name, String key, String raw, boolean base64) {

		String text(Decoding decoding) {
			return Text.tidy((this.base64 ? new Decoding(decoding.legacy(), true) : decoding).decode(this.raw));
		}

		boolean isBinary() {
			return this.base64 && (Utf8Count.count(this.raw).bad() > 0 || this.raw.chars().anyMatch((c) -> c < '\t'));
		}

	}

}
