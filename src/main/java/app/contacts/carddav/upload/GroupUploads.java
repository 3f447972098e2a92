package app.contacts.carddav.upload;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.stereotype.Component;

import app.contacts.access.ContactId;
import app.contacts.card.Card;
import app.contacts.card.GroupCard;
import app.contacts.carddav.sync.Baselines;
import app.contacts.carddav.sync.GroupLedger;
import app.contacts.carddav.sync.GroupRows;
import app.contacts.carddav.sync.Ledger;
import app.contacts.carddav.sync.LedgerRows;
import app.contacts.carddav.sync.LedgerUpdate;
import app.contacts.carddav.sync.SyncState;
import app.contacts.carddav.sync.TagGroup;
import app.contacts.carddav.view.ServedGroups;
import app.contacts.contact.BulkResult;
import app.contacts.contact.StoredCard;
import app.contacts.search.Tags;
import app.contacts.support.Batches;
import app.contacts.support.Problem;
import app.contacts.support.Texts;
import app.contacts.tag.TagService;

/**
 * Turns a device's group into tags. {@link TagService} leaves out the members that the
 * caller may not edit; only an upload of which nothing is left is refused.
 */
@Component
class GroupUploads {

	private static final int BATCH = 200;

	private final TagService tags;

	private final Ledger ledger;

	private final GroupLedger groups;

	private final GroupRows rows;

	private final LedgerRows records;

	private final ServedGroups served;

	private final Baselines baselines;

	GroupUploads(TagService tags, Ledger ledger, GroupLedger groups, GroupRows rows, LedgerRows records,
			ServedGroups served, Baselines baselines) {
		this.tags = tags;
		this.ledger = ledger;
		this.groups = groups;
		this.rows = rows;
		this.records = records;
		this.served = served;
		this.baselines = baselines;
	}

	Optional<TagGroup> named(SyncState state, String name) {
		return this.served.named(state, name);
	}

	void create(LedgerUpdate update, String name, String uid, GroupCard group) {
		if (this.baselines.isOutOfReach(update.state().collection())) {
			throw Problem.notFound();
		}
		save(update, null, name, uid.isEmpty() ? UUID.randomUUID().toString() : StoredCard.uidKey(uid), group);
	}

	void replace(LedgerUpdate update, TagGroup existing, Card card, EtagConditions conditions) {
		require(conditions, existing);
		GroupCard group = GroupCard.in(card)
			.filter((any) -> card.uid().isEmpty() || StoredCard.uidKey(card.uid()).equals(existing.uid()))
			.orElseThrow(() -> new UploadService.UidConflict(existing.name()));
		save(update, existing, existing.name(), existing.uid(), group);
	}

	/** If some members keep the tag, a group of them comes back at the next sync. */
	void delete(LedgerUpdate update, TagGroup group, EtagConditions conditions) {
		require(conditions, group);
		Map<Long, Change> changes = new TreeMap<>();
		members(update, group.key()).forEach((id) -> changes.put(id, Change.REMOVE));
		apply(update, changes, group.title(), "");
		this.records.removeDeleted(update, group.member());
	}

	/** A new card, with the tags of the groups that named it before it arrived. */
	Card withAwaitedTags(SyncState state, Card card) {
		List<String> awaited = state.groups() ? this.rows.takeAwaiting(state, StoredCard.uidKey(card.uid()))
				: List.of();
		return awaited.isEmpty() ? card
				: card.withTags(Stream.concat(card.fields().tags().stream(), awaited.stream()).toList());
	}

	private void save(LedgerUpdate update, @Nullable TagGroup existing, String name, String uid, GroupCard group) {
		String title = Texts.requireName("name", group.name(), Tags.MAX_LENGTH);
		Set<String> awaited = new HashSet<>();
		Set<Long> listed = resolve(update.state(), group, awaited);
		Map<Long, Change> changes = new TreeMap<>();
		Set<Long> tagged = members(update, Tags.key(title));
		listed.stream().filter((id) -> !tagged.contains(id)).forEach((id) -> changes.put(id, Change.ADD));
		if (existing != null) {
			for (long id : members(update, existing.key())) {
				if (!listed.contains(id)) {
					changes.put(id, Change.REMOVE);
				}
				else if (!existing.title().equals(title)) {
					changes.put(id, Change.RENAME);
				}
			}
		}
		apply(update, changes, (existing != null) ? existing.title() : "", title);
		this.rows.await(this.groups.save(update, existing, title, name, uid), awaited);
	}

	/**
	 * The contacts that the group lists. The UIDs that mean none yet go to
	 * {@code unknown}.
	 */
	private Set<Long> resolve(SyncState state, GroupCard group, Set<String> unknown) {
		List<List<String>> members = group.members()
			.stream()
			.map((member) -> GroupCard.uidsOf(member).stream().map(StoredCard::uidKey).toList())
			.toList();
		Map<String, Long> contacts = this.rows.contactsByUid(state, members.stream().flatMap(List::stream).toList());
		Set<Long> listed = new HashSet<>();
		members.forEach((uids) -> uids.stream()
			.map(contacts::get)
			.filter(Objects::nonNull)
			.findFirst()
			.ifPresentOrElse(listed::add, () -> unknown.addAll(uids)));
		return listed;
	}

	private void apply(LedgerUpdate update, Map<Long, Change> changes, String from, String to) {
		List<Long> done = new ArrayList<>();
		for (Change change : Change.values()) {
			List<ContactId> all = changes.keySet()
				.stream()
				.filter((id) -> changes.get(id) == change)
				.map(ContactId::new)
				.toList();
			for (List<ContactId> ids : Batches.of(all, BATCH)) {
				BulkResult result = switch (change) {
					case ADD -> this.tags.add(ids, to);
					case REMOVE -> this.tags.remove(ids, from);
					case RENAME -> this.tags.rename(ids, from, to);
				};
				result.done().forEach((id) -> done.add(id.value()));
			}
		}
		if (done.isEmpty() && !changes.isEmpty()) {
			throw new AccessDeniedException("None of these members can be edited");
		}
		this.ledger.compare(update, done);
	}

	private Set<Long> members(LedgerUpdate update, String key) {
		return this.rows.members(update.state(), key).keySet();
	}

	private static void require(EtagConditions conditions, TagGroup group) {
		if (!conditions.onVersionOf(ServedGroups.withoutText(group)).test(group.version())) {
			throw EtagConditions.failed();
		}
	}

	private enum Change {

		ADD, REMOVE, RENAME

	}

}
