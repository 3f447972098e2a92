package app.contacts.carddav.sync;

import java.util.List;
import java.util.SortedMap;
import java.util.UUID;

import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

import app.contacts.access.ContactId;
import app.contacts.search.Tags;
import app.contacts.support.Batches;

/**
 * Keeps a group for each tag among a ledger's contacts. A group is a member of the ledger
 * like them, so names, steps and removals work alike; its number is negative.
 */
@Component
public class GroupLedger {

	/** Roughly, to size the pages of an answer. */
	private static final int CHARACTERS_PER_MEMBER = 80;

	private final GroupRows groups;

	private final MemberTags tags;

	private final LedgerRows rows;

	GroupLedger(GroupRows groups, MemberTags tags, LedgerRows rows) {
		this.groups = groups;
		this.tags = tags;
		this.rows = rows;
	}

	/**
	 * Records a device's group. It takes the place of another one with that title.
	 * @param existing null for a new one
	 * @return its number as a member
	 */
	public long save(LedgerUpdate update, @Nullable TagGroup existing, String title, String name, String uid) {
		String key = Tags.key(title);
		this.groups.withKey(update.state(), key)
			.filter((other) -> !other.name().equals(name))
			.ifPresent((other) -> this.rows.remove(update, List.of(other.member())));
		update.tags.put(key, true);
		if (existing == null) {
			return add(update, title, name, uid, 0);
		}
		this.groups.update(existing.member(), key, title);
		update.tags.put(existing.key(), true);
		return existing.member();
	}

	/**
	 * Brings the groups in line with the contacts that the update has touched. A member
	 * that is gone leaves older ETags valid, so that a device can delete a contact and
	 * then upload its group.
	 */
	void follow(LedgerUpdate update, boolean keepEmptied) {
		SyncState state = update.state();
		if (state.groups()) {
			Batches.of(update.left, Ledger.BATCH)
				.forEach((ids) -> this.tags.forget(state, ids).forEach((key) -> update.tags.putIfAbsent(key, false)));
			Batches.of(update.changed, Ledger.BATCH)
				.forEach((ids) -> this.tags.refresh(state, ids).forEach((key) -> update.tags.put(key, true)));
			update.tags.forEach((key, newVersion) -> settle(update, key, newVersion, keepEmptied));
		}
		update.left.clear();
		update.changed.clear();
		update.tags.clear();
	}

	void addUnlessKnown(LedgerUpdate update, String title) {
		if (this.groups.withKey(update.state(), Tags.key(title)).isEmpty()) {
			add(update, title, 0);
		}
	}

	private void settle(LedgerUpdate update, String key, boolean newVersion, boolean keepEmptied) {
		SortedMap<String, Integer> spellings = this.tags.spellings(update.state(), key);
		int size = CHARACTERS_PER_MEMBER * spellings.values().stream().mapToInt(Integer::intValue).sum();
		TagGroup group = this.groups.withKey(update.state(), key).orElse(null);
		if (group == null) {
			if (size > 0) {
				add(update, spellings.firstKey(), size);
			}
		}
		else if (size == 0 && !keepEmptied) {
			this.rows.remove(update, List.of(group.member()));
		}
		else {
			String title = (size == 0 || spellings.containsKey(group.title())) ? group.title() : spellings.firstKey();
			if (newVersion || !title.equals(group.title())) {
				this.groups.update(group.member(), key, title);
			}
			this.rows.update(update,
					List.of(due(group.member(), group.uid(), group.version() + (newVersion ? 1 : 0), size)));
		}
	}

	private void add(LedgerUpdate update, String title, int size) {
		String uid = UUID.randomUUID().toString();
		add(update, title, uid + ".vcf", uid, size);
	}

	private long add(LedgerUpdate update, String title, String name, String uid, int size) {
		long member = this.groups.insert(update.state(), Tags.key(title), title);
		this.rows.add(update, List.of(due(member, uid, 1, size)), (ignored) -> name);
		return member;
	}

	private static Differences.Due due(long member, String uid, int version, int size) {
		return new Differences.Due(new ContactId(member), uid, version, size, true);
	}

}
