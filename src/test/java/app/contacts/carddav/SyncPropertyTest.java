package app.contacts.carddav;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

import app.contacts.access.BookId;
import app.contacts.card.Card;
import app.contacts.carddav.sync.CollectionId;
import app.contacts.testing.AclClock;
import app.contacts.testing.OnBothDatabases;
import app.contacts.testing.Person;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * After any sequence of changes, a device that applied only incremental syncs holds
 * exactly what its user can read, and was never told of anything else. The evaluator says
 * what that is. UIDs are drawn from a few, so that they clash. A device with group cards
 * also holds one for each tag among those contacts.
 */
class SyncPropertyTest extends OnBothDatabases {

	private static final int ROUNDS = 200;

	private final List<Watched> devices = new ArrayList<>();

	/** Every href under which a user was sent a card that they could read. */
	private final Set<String> told = new HashSet<>();

	private final Set<String> written = new HashSet<>();

	private int removals;

	private int groups;

	@ParameterizedTest(name = "seed {0}")
	@ValueSource(longs = { 1, 2, 3 })
	void devicesHoldExactlyWhatTheirUserCanRead(long seed) {
		try (AclClock clock = new AclClock(this.app)) {
			Random random = new Random(seed);
			RandomWorld world = new RandomWorld(this.app, random, clock);
			try {
				play(world, random);
			}
			finally {
				world.retire();
			}
		}
		assertThat(this.told).hasSizeGreaterThan(10);
		assertThat(List.of(this.removals, this.groups)).allMatch((count) -> count > 3);
	}

	private void play(RandomWorld world, Random random) {
		for (Person person : world.people) {
			Stream.concat(Stream.of(CollectionId.SHARED, CollectionId.ALL), world.books.stream().map(CollectionId::of))
				.forEach((id) -> {
					Device device = Device.of(person, id.segment());
					this.devices.add(random.nextBoolean() ? new Watched(person, id, true, device.as(Device.IPHONE))
							: new Watched(person, id, false, device));
				});
		}
		for (int round = 0; round < ROUNDS; round++) {
			world.change();
			Watched watched = world.any(this.devices);
			if (check(world, watched, random.nextInt(3))) {
				if (random.nextInt(4) == 0) {
					// A second device, which comes back later with an old token, maybe
					// from before groups.
					boolean groupCards = watched.groupCards() || random.nextBoolean();
					this.devices.add(new Watched(watched.user(), watched.collection(), groupCards,
							watched.device().as(groupCards ? Device.IPHONE : "Plain")));
				}
				if (random.nextInt(2) == 0) {
					this.written.add(watched.device().path);
					world.writeFrom(watched.device(), this.told::add);
				}
			}
		}
		this.devices.forEach((watched) -> check(world, watched, 0));
	}

	/** A limit of 0 means none. Returns whether the collection exists for the user. */
	private boolean check(RandomWorld world, Watched watched, int limit) {
		Device device = watched.device();
		BookId book = watched.collection().book();
		boolean exists = book == null || world.sees(watched.user(), book);
		if (!exists && device.cards.isEmpty() && device.askSince(device.token, "").status() == 404) {
			return false;
		}
		List<Card> cards = world.readable(watched.user(), watched.collection());
		List<String> readable = cards.stream().map(Card::displayName).sorted().toList();
		boolean more = true;
		while (more) {
			List<Reply> replies = (limit == 0) ? device.sync() : device.syncAtMost(limit);
			more = replies.stream().anyMatch((reply) -> reply.status().contains("507"));
			assertThat(limit == 0 || replies.size() <= limit + (more ? 1 : 0)).as("within the limit").isTrue();
			for (Reply reply : replies) {
				if (reply.status().isEmpty()) {
					Card sent = Card.parse(reply.text("address-data"));
					assertThat(Device.isGroup(sent) ? watched.groupCards() : readable.contains(sent.displayName()))
						.as(sent.text())
						.isTrue();
					this.told.add(reply.href());
				}
				else if (reply.status().contains("404")) {
					// A group has a random name, and may come and go while only other
					// devices sync.
					assertThat(this.told.contains(reply.href())
							|| (watched.groupCards() && reply.href().matches(".*/[0-9a-f-]{36}\\.vcf")))
						.as(reply.href())
						.isTrue();
					this.removals++;
				}
			}
		}
		assertThat(device.names()).as(device.path).isEqualTo(readable);
		assertThat(device.cards.values()).extracting((held) -> held.card().uid()).doesNotHaveDuplicates();
		assertThat(device.sync()).isEmpty();
		if (watched.groupCards()) {
			checkGroups(device, cards);
		}
		return exists;
	}

	/** Only a group that one of the user's devices has written can be empty. */
	private void checkGroups(Device device, List<Card> readable) {
		Map<String, List<String>> tags = new HashMap<>();
		readable.stream()
			.sorted(Comparator.comparing(Card::displayName))
			.forEach((card) -> card.fields()
				.tags()
				.forEach((tag) -> tags.computeIfAbsent(tag, (name) -> new ArrayList<>()).add(card.displayName())));
		Map<String, List<String>> held = new HashMap<>(device.groups());
		held.values().removeIf((members) -> members.isEmpty() && this.written.contains(device.path));
		assertThat(held).as(device.path).isEqualTo(tags);
		this.groups += held.size();
	}

	private record Watched(Person user, CollectionId collection, boolean groupCards, Device device) {
	}

}
