package app.contacts.carddav;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;

import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

import app.contacts.access.BookId;
import app.contacts.card.Card;
import app.contacts.testing.OnBothDatabases;
import app.contacts.testing.Person;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * After any sequence of changes, a device that applied only incremental syncs holds
 * exactly what its user can read, and was never told of anything else. The evaluator says
 * what that is. UIDs are drawn from a few, so that they clash.
 */
class SyncPropertyTest extends OnBothDatabases {

	private static final int ROUNDS = 150;

	private final List<Watched> devices = new ArrayList<>();

	/** Every href under which a user was sent a card that they could read. */
	private final Set<String> told = new HashSet<>();

	private int removals;

	@ParameterizedTest(name = "seed {0}")
	@ValueSource(longs = { 1, 2, 3 })
	void devicesHoldExactlyWhatTheirUserCanRead(long seed) {
		Random random = new Random(seed);
		RandomWorld world = new RandomWorld(this.app, random);
		for (Person person : world.people) {
			this.devices.add(new Watched(person, null, Device.of(person, "shared")));
			world.books.forEach((book) -> this.devices.add(new Watched(person, book, Device.of(person, book))));
		}
		for (int round = 0; round < ROUNDS; round++) {
			world.change();
			Watched watched = world.any(this.devices);
			if (check(world, watched, random.nextInt(3))) {
				if (random.nextInt(4) == 0) {
					// A second device, which comes back later with an old token.
					this.devices.add(new Watched(watched.user(), watched.book(),
							watched.device().copy(watched.device().client)));
				}
				if (random.nextInt(3) == 0) {
					world.writeFrom(watched.device(), this.told::add);
				}
			}
		}
		this.devices.forEach((watched) -> check(world, watched, 0));
		world.retire();
		assertThat(this.told).hasSizeGreaterThan(10);
		assertThat(this.removals).isGreaterThan(3);
	}

	/** A limit of 0 means none. Returns whether the collection exists for the user. */
	private boolean check(RandomWorld world, Watched watched, int limit) {
		Device device = watched.device();
		if (watched.book() != null && !world.sees(watched.user(), watched.book())) {
			device.askSince(device.token, "").expect(404);
			return false;
		}
		List<String> readable = world.readable(watched.user(), watched.book());
		boolean more = true;
		while (more) {
			List<Reply> replies = (limit == 0) ? device.sync() : device.syncAtMost(limit);
			more = replies.stream().anyMatch((reply) -> reply.status().contains("507"));
			assertThat(limit == 0 || replies.size() <= limit + (more ? 1 : 0)).as("within the limit").isTrue();
			for (Reply reply : replies) {
				if (reply.status().isEmpty()) {
					assertThat(readable).contains(Card.parse(reply.text("address-data")).displayName());
					this.told.add(reply.href());
				}
				else if (reply.status().contains("404")) {
					assertThat(this.told).contains(reply.href());
					this.removals++;
				}
			}
		}
		assertThat(device.names()).as(device.path).isEqualTo(readable);
		assertThat(device.cards.values()).extracting((held) -> held.card().uid()).doesNotHaveDuplicates();
		assertThat(device.sync()).isEmpty();
		return true;
	}

	private record Watched(Person user, @Nullable BookId book, Device device) {
	}

}
