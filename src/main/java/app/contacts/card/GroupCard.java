package app.contacts.card;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A card that stands for a group, in Apple's words or those of vCard 4.0.
 *
 * @param members as they are written, such as {@code urn:uuid:1234}
 */
public record GroupCard(String name, List<String> members) {

	private static final String KIND = "X-ADDRESSBOOKSERVER-KIND";

	private static final String MEMBER = "X-ADDRESSBOOKSERVER-MEMBER";

	private static final String URN = "urn:uuid:";

	/** Empty for a person. */
	public static Optional<GroupCard> in(Card card) {
		if (card.properties().stream().noneMatch((line) -> isKind(line) && line.text().equalsIgnoreCase("group"))) {
			return Optional.empty();
		}
		return Optional.of(new GroupCard(card.displayName(),
				card.properties().stream().filter(GroupCard::isMember).map(Property::text).toList()));
	}

	public static GroupCard ofUids(String name, List<String> uids) {
		return new GroupCard(name, uids.stream().map((uid) -> URN + bare(uid)).toList());
	}

	public static boolean isKind(Property line) {
		return line.is("KIND") || line.is(KIND);
	}

	static boolean isMember(Property line) {
		return line.is("MEMBER") || line.is(MEMBER);
	}

	/** The UIDs that a member can mean: a card has its own with or without the prefix. */
	public static List<String> uidsOf(String member) {
		return Stream.of(bare(member), URN + bare(member), member).distinct().toList();
	}

	public Card toCard(String uid) {
		return Card.of(Stream.concat(Stream.of(Property.ofText("UID", uid), Property.ofText("FN", this.name),
				Property.ofText("N", "").withValue(Text.escape(this.name) + ";;;;"), Property.ofText(KIND, "group")),
				this.members.stream().map((member) -> Property.ofText(MEMBER, member)))
			.toList());
	}

	private static String bare(String uid) {
		return uid.regionMatches(true, 0, URN, 0, URN.length()) ? uid.substring(URN.length()) : uid;
	}

}
