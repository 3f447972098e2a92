package app.contacts.format;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import app.contacts.card.Card;
import app.contacts.card.Text;

/**
 * The groups of an upload, which become tags of their members. They are collected first,
 * since a group may stand after its members, or in another file of the archive.
 */
public final class GroupTags {

	/** Groups and their members together; few enough for a small heap. */
	static final int MOST_MEMBERS = 250_000;

	/** Of one member: enough for its card to be refused for too many tags. */
	private static final int MOST_GROUPS = 2_000;

	private static final int LONGEST_NAME = 100;

	private final List<Group> groups = new ArrayList<>();

	/** By a digest of what names the member, which may be of any length. */
	private final Map<Long, List<Group>> byMember = new HashMap<>();

	private int entries;

	private boolean sealed;

	/**
	 * A member is named by UID, by {@code mailto:} or by any other name of its record.
	 */
	public void add(int line, String name, List<String> members) {
		this.entries += Math.max(members.size(), 1);
		if (this.entries > MOST_MEMBERS) {
			throw new LimitException("The groups of this file have more than 250,000 members in all. Split the file.");
		}
		Set<Long> keys = members.stream().map(GroupTags::key).collect(Collectors.toSet());
		Group group = new Group(line,
				name.isEmpty() ? "Group" : Text.tidy(name.substring(0, Math.min(name.length(), LONGEST_NAME))),
				keys.size());
		this.groups.add(group);
		keys.forEach((key) -> this.byMember.computeIfAbsent(key, (it) -> new ArrayList<>(1)).add(group));
	}

	void seal() {
		this.sealed = true;
	}

	/** Whether all groups have been collected. */
	public boolean isSealed() {
		return this.sealed;
	}

	public boolean isEmpty() {
		return this.groups.isEmpty();
	}

	/** With the tags of its groups, found by its UID, its emails or these other names. */
	public Card tagged(Card card, List<String> names) {
		if (isEmpty()) {
			return card;
		}
		List<String> tags = new ArrayList<>(card.fields().tags());
		Stream
			.of(names.stream(), Stream.of(card.uid()),
					card.fields().emails().stream().map((email) -> "mailto:" + email.value()))
			.flatMap(Function.identity())
			.filter((name) -> !name.isEmpty())
			.map(GroupTags::key)
			.distinct()
			.flatMap((key) -> this.byMember.getOrDefault(key, List.of()).stream())
			.limit(MOST_GROUPS)
			.forEach((group) -> {
				group.found++;
				tags.add(group.name);
			});
		return card.withTags(tags);
	}

	/** Once all cards have been read: the groups that lack members. */
	List<Problem> remarks() {
		return this.groups.stream()
			.filter((group) -> group.found < Math.max(group.size, 1))
			.limit(1_001)
			.map((group) -> new Problem(group.line,
					"The group " + Problem.quote(group.name)
							+ ((group.found == 0) ? " has no member in this file, so no contact got it as a tag."
									: " became a tag of " + group.found + " of its " + group.size
											+ " members. The others are not in this file.")))
			.toList();
	}

	private static long key(String member) {
		String name = member.strip().toLowerCase(Locale.ROOT);
		return UUID
			.nameUUIDFromBytes(
					(name.startsWith("urn:uuid:") ? name.substring(9) : name).getBytes(StandardCharsets.UTF_8))
			.getMostSignificantBits();
	}

	private static final class Group {

		private final int line;

		private final String name;

		private final int size;

		private int found;

		Group(int line, String name, int size) {
			this.line = line;
			this.name = name;
			this.size = size;
		}

	}

}
