package app.contacts.access;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Phaser;
import java.util.function.Predicate;
import java.util.stream.IntStream;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.springframework.transaction.support.TransactionTemplate;

import app.contacts.book.BookService;
import app.contacts.contact.ContactService;
import app.contacts.contact.EditConflict;
import app.contacts.testing.Person;
import app.contacts.testing.Waiters;
import app.contacts.testing.WithABook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

/**
 * Changes that race. Each starts its threads together, and repeats to meet many orders.
 */
class ConcurrencyTest extends WithABook {

	private final ExecutorService threads = Executors.newCachedThreadPool();

	@AfterEach
	void stopThreads() {
		this.threads.shutdownNow();
	}

	@Test
	void noGrantIsLostAndNoRevokedOneComesBack() {
		List<Person> people = IntStream.range(0, 8).mapToObj((i) -> this.app.user("racer")).toList();
		for (int round = 0; round < 10; round++) {
			int parity = round % 2;
			Predicate<Person> granted = (person) -> people.indexOf(person) % 2 == parity;
			assertThat(together(people.stream()
				.<Runnable>map((person) -> granted.test(person) ? () -> this.owner.share(this.ada, person, Grant.EDITOR)
						: () -> this.owner.revoke(this.ada, person.recipient()))
				.toList())).isEmpty();
			assertThat(people).allMatch((person) -> person.may(Right.WRITE, this.ada) == granted.test(person));
		}
	}

	@Test
	void aManagerWhoIsRevokedWhileWaitingForTheLockIsRefused() throws Exception {
		Person friend = this.app.user("friend");
		this.owner.share(this.book, this.colleague, Grant.MANAGER);

		Future<?> late = this.app.bean(TransactionTemplate.class).execute((transaction) -> {
			this.owner.revoke(this.book, this.colleague.recipient());
			Future<?> attempt = this.threads.submit(() -> this.colleague.share(this.ada, friend, Grant.VIEWER));
			Waiters.await(1, attempt::isDone);
			return attempt;
		});
		assertThatThrownBy(late::get).hasCauseInstanceOf(Hidden.class);
		assertThat(friend.may(Right.READ, this.ada)).isFalse();
	}

	/**
	 * Inside a transaction of its own, a call cannot start again, and waits in the
	 * database.
	 */
	@Test
	void soIsOneWhoHasPassedTheRuleAndWaitsInTheDatabase() {
		Person friend = this.app.user("friend");
		this.owner.share(this.book, this.colleague, Grant.MANAGER);
		TransactionTemplate transactions = this.app.bean(TransactionTemplate.class);
		CompletableFuture<Thread> waiting = new CompletableFuture<>();
		Future<?> late = transactions.execute((transaction) -> {
			this.owner.revoke(this.book, this.colleague.recipient());
			Future<?> attempt = this.threads.submit(() -> transactions.executeWithoutResult((own) -> {
				waiting.complete(Thread.currentThread());
				this.colleague.share(this.ada, friend, Grant.VIEWER);
			}));
			// It has passed the service's rule once it is inside the lock's statement.
			while (!attempt.isDone() && Arrays.stream(waiting.join().getStackTrace())
				.noneMatch((frame) -> frame.getClassName().equals(AclRows.class.getName()))) {
				Thread.yield();
			}
			return attempt;
		});
		assertThatThrownBy(late::get).hasCauseInstanceOf(Hidden.class);
		assertThat(friend.may(Right.READ, this.ada)).isFalse();
	}

	@Test
	void theOwnerManagesEveryContactWhateverRacesWithAHandOver() {
		for (int round = 0; round < 10; round++) {
			BookId handed = this.owner.newBook("Handed");
			ContactId hidden = this.owner.add(handed, "Made private");
			ContactId blocked = this.owner.add(handed, "Blocked");
			ContactId moved = this.owner.add(this.book, "Moved in");
			this.owner.makePrivate(moved);
			assertThat(together(List.of(
					() -> this.owner
						.run(() -> this.app.bean(BookService.class).update(handed, null, this.colleague.name(), true)),
					() -> this.owner.makePrivate(hidden), () -> this.owner.share(blocked, this.colleague, Grant.BLOCK),
					() -> this.owner.run(() -> this.app.bean(ContactService.class).move(moved, handed)))))
				.allMatch((refusal) -> refusal.getMessage().contains("owns the address book"));
			assertThat(List.of(hidden, blocked, moved)).allMatch((contact) -> this.colleague.may(Right.ADMIN, contact));
		}
	}

	@Test
	void contactsThatCrossBetweenTwoBooksDoNotDeadlock() {
		BookId other = this.owner.newBook("Other");
		ContactId second = this.owner.add(other, "Second");
		ContactService contacts = this.app.bean(ContactService.class);
		for (int round = 0; round < 40; round++) {
			List<BookId> targets = (round % 2 == 0) ? List.of(other, this.book) : List.of(this.book, other);
			assertThat(together(List.of(() -> this.owner.run(() -> contacts.move(this.ada, targets.get(0))),
					() -> this.owner.run(() -> contacts.move(second, targets.get(1))),
					() -> this.owner.share(this.ada, this.colleague, Grant.VIEWER),
					() -> this.owner.share(second, this.colleague, Grant.VIEWER))))
				.isEmpty();
		}
	}

	@Test
	void ofSeveralEditsOfOneVersionExactlyOneWins() {
		List<Runnable> edits = IntStream.range(0, 6)
			.<Runnable>mapToObj((i) -> () -> this.owner.run(() -> this.app.bean(ContactService.class)
				.update(this.ada, (version) -> version == 1, (card) -> card.withUid("edit-" + i))))
			.toList();
		assertThat(together(edits)).hasSize(5).hasOnlyElementsOfType(EditConflict.class);
	}

	/** What the tasks threw. */
	private List<Throwable> together(List<Runnable> tasks) {
		Phaser start = new Phaser(tasks.size());
		return tasks.stream().map((task) -> CompletableFuture.supplyAsync(() -> {
			start.arriveAndAwaitAdvance();
			return catchThrowable(task::run);
		}, this.threads)).toList().stream().map(CompletableFuture::join).filter(Objects::nonNull).toList();
	}

}
