package app.contacts.browse;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

import org.springframework.web.util.UriUtils;

import app.contacts.contact.ContactView;

/**
 * The addresses of a list, for one message to all of them.
 *
 * @param without how many contacts have no address that a mail program would take
 * @param cut whether the list goes on beyond these
 */
public record Mailing(List<String> addresses, int without, boolean cut) {

	static final int MAX_CONTACTS = 5_000;

	/** Mail programs cut longer links off. */
	private static final int MAX_LINK = 1_800;

	/** One address, which cannot smuggle in a second. */
	private static final Pattern ADDRESS = Pattern.compile("[^\\s\\p{Z}@,;<>()\"]+@[^\\s\\p{Z}@,;<>()\"]+");

	/** From a list that was read with one row more than {@link #MAX_CONTACTS}. */
	static Mailing to(List<ContactView> found) {
		List<ContactView> contacts = found.subList(0, Math.min(found.size(), MAX_CONTACTS));
		List<String> usable = contacts.stream()
			.map((view) -> view.row().email())
			.filter(ADDRESS.asMatchPredicate())
			.toList();
		Set<String> seen = new HashSet<>();
		return new Mailing(usable.stream().filter((address) -> seen.add(address.toLowerCase(Locale.ROOT))).toList(),
				contacts.size() - usable.size(), found.size() > MAX_CONTACTS);
	}

	/** The addresses in parts that each fit one link. */
	public List<List<String>> parts() {
		List<List<String>> parts = new ArrayList<>();
		int length = MAX_LINK;
		for (String address : this.addresses) {
			int more = encode(address).length() + 1;
			if (length + more > MAX_LINK) {
				parts.add(new ArrayList<>());
				length = 0;
			}
			parts.get(parts.size() - 1).add(address);
			length += more;
		}
		return parts;
	}

	/** As blind copies, so that nobody learns the others' addresses. */
	public String link(List<String> part) {
		return part.stream().map(Mailing::encode).collect(Collectors.joining(",", "mailto:?bcc=", ""));
	}

	private static String encode(String address) {
		return UriUtils.encode(address, StandardCharsets.UTF_8).replace("%40", "@");
	}

}
