package app.contacts.carddav.view;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;

import org.springframework.stereotype.Component;

import app.contacts.access.ContactId;
import app.contacts.access.Permissions;
import app.contacts.access.Right;
import app.contacts.card.GroupCard;
import app.contacts.carddav.sync.GroupRows;
import app.contacts.carddav.sync.SyncState;
import app.contacts.carddav.sync.TagGroup;
import app.contacts.support.Batches;

/** Writes out the card of a group. */
@Component
public class ServedGroups {

	private final GroupRows groups;

	private final ServedCardRows rows;

	private final Permissions permissions;

	ServedGroups(GroupRows groups, ServedCardRows rows, Permissions permissions) {
		this.groups = groups;
		this.rows = rows;
		this.permissions = permissions;
	}

	public Optional<TagGroup> named(SyncState state, String name) {
		return this.rows.allNamed(state, List.of(name))
			.stream()
			.filter(CardRef::isGroup)
			.findFirst()
			.flatMap((ref) -> this.groups.find(state, ref.contact()));
	}

	public static ServedCard withoutText(TagGroup group) {
		return served(group, "");
	}

	/** Empty if the group is gone, or if a member was revoked a moment ago. */
	Optional<ServedCard> load(SyncState state, CardRef ref, boolean withText) {
		return this.groups.find(state, ref.contact()).flatMap((group) -> {
			if (!withText) {
				return Optional.of(withoutText(group));
			}
			SortedMap<Long, String> members = this.groups.members(state, group.key());
			return Optional.of(members)
				.filter(this::areReadable)
				.map((readable) -> served(group,
						GroupCard.ofUids(group.title(), List.copyOf(readable.values())).toCard(group.uid()).text()));
		});
	}

	private boolean areReadable(Map<Long, String> members) {
		return Batches.of(members.keySet().stream().map(ContactId::new).toList(), CardLoader.PER_PAGE)
			.stream()
			.allMatch((some) -> {
				this.permissions.prepare(some);
				return some.stream().allMatch((id) -> this.permissions.allow(id, Right.READ));
			});
	}

	private static ServedCard served(TagGroup group, String text) {
		return new ServedCard(new ContactId(group.member()), group.name(), group.uid(), false, group.step(),
				group.version(), group.updatedAt(), text, group.version());
	}

}
