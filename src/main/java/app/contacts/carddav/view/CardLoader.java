package app.contacts.carddav.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;

import org.springframework.security.access.AccessDeniedException;
import org.springframework.stereotype.Component;

import app.contacts.carddav.device.DeviceService;
import app.contacts.carddav.sync.SyncState;
import app.contacts.support.Batches;
import app.contacts.support.Problem;

/** How the verbs get at cards. No connection is held while a device is written to. */
@Component
public class CardLoader {

	public static final int PER_PAGE = 500;

	private static final int CHARACTERS_PER_PAGE = 2_000_000;

	private final CollectionService collections;

	private final ServedCardService members;

	private final DeviceService devices;

	CardLoader(CollectionService collections, ServedCardService members, DeviceService devices) {
		this.devices = devices;
		this.collections = collections;
		this.members = members;
	}

	/** As this device sees the collection: with group cards or without. */
	public SyncState open(DavPath path, String userAgent) {
		return this.collections.open(path.collection(), this.devices.takesGroupCards(userAgent));
	}

	/** The card at this path; what is refused is not found. */
	public ServedCard get(SyncState state, DavPath path) {
		try {
			return Optional.ofNullable(this.members.find(state, path.name()))
				.or(() -> load(state, this.members.named(state, List.of(path.name())), true).stream().findFirst())
				.orElseThrow(Problem::notFound);
		}
		catch (AccessDeniedException revokedJustNow) {
			this.members.tellAgain(state, this.members.named(state, List.of(path.name())));
			throw Problem.notFound();
		}
	}

	/**
	 * After a refused write: has the card at this path sent again.
	 * @return whether there is one
	 */
	public boolean undoOnDevices(DavPath path) {
		try {
			SyncState state = this.collections.open(path.collection(), false);
			List<CardRef> slots = this.members.named(state, List.of(path.name()));
			if (!slots.isEmpty()) {
				this.members.tellAgain(state, slots);
			}
			return !slots.isEmpty();
		}
		catch (Problem noSuchCollection) {
			return false;
		}
	}

	public void forEach(SyncState state, List<CardRef> slots, boolean withCards, Consumer<ServedCard> consumer) {
		takeWhile(state, slots, withCards, (member) -> {
			consumer.accept(member);
			return true;
		});
	}

	/** Loads a page at a time. Returns false if the consumer has stopped it. */
	public boolean takeWhile(SyncState state, List<CardRef> slots, boolean withCards, Predicate<ServedCard> consumer) {
		for (List<CardRef> page : Batches.of(slots, PER_PAGE, CHARACTERS_PER_PAGE,
				(slot) -> withCards ? slot.size() : 0)) {
			for (ServedCard member : load(state, page, withCards)) {
				if (!consumer.test(member)) {
					return false;
				}
			}

		}
		return true;
	}

	/**
	 * A card that was revoked a moment ago is left out. Were it shared again before the
	 * next sync, the ledger would see no difference, so it is noted as changed.
	 */
	private List<ServedCard> load(SyncState state, List<CardRef> slots, boolean withCards) {
		List<ServedCard> page = new ArrayList<>(this.members.load(state, slots, withCards));
		List<CardRef> groups = slots.stream().filter(CardRef::isGroup).toList();
		if (!groups.isEmpty()) {
			page.addAll(this.members.loadGroups(state, groups, withCards));
		}
		if (page.size() < slots.size()) {
			Set<Long> loaded = page.stream().map((member) -> member.id().value()).collect(Collectors.toSet());
			this.members.tellAgain(state, slots.stream().filter((slot) -> !loaded.contains(slot.contact())).toList());
		}
		return page;
	}

}
