package app.contacts.access;

import java.util.function.Consumer;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.test.util.AopTestUtils;
import org.springframework.transaction.support.TransactionTemplate;

import app.contacts.book.BookService;
import app.contacts.card.Card;
import app.contacts.contact.ContactService;
import app.contacts.duplicate.DuplicateService;
import app.contacts.history.HistoryService;
import app.contacts.history.TrashService;
import app.contacts.sharing.SharingService;
import app.contacts.testing.WithABook;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

/**
 * Every write checks the caller again under the book's lock. Here the services are called
 * without their proxies, as a self-call would, so that no rule refuses first.
 */
class RecheckTest extends WithABook {

	private BookId own;

	private ContactId theirs;

	@BeforeEach
	void makeTheColleagueAViewer() {
		this.owner.share(this.book, this.colleague, Grant.VIEWER);
		this.own = this.colleague.newBook("Own");
		this.theirs = this.colleague.add(this.own, "Theirs");
	}

	@Test
	void ofAContact() {
		Card card = Card.parse(cardOf(this.ada));
		refused(ContactService.class, (contacts) -> contacts.create(this.book, card));
		refused(ContactService.class, (contacts) -> contacts.update(this.ada, (version) -> true, (same) -> same));
		refused(ContactService.class, (contacts) -> contacts.delete(this.ada, (version) -> true));
		refused(TrashService.class, (trash) -> trash.restore(this.ada));
		refused(HistoryService.class, (history) -> history.restore(this.ada, 1));
	}

	@Test
	void ofBothSidesOfAMoveOrAMerge() {
		refused(ContactService.class, (contacts) -> contacts.move(this.ada, this.own));
		refused(ContactService.class, (contacts) -> contacts.move(this.theirs, this.book));
		refused(DuplicateService.class, (duplicates) -> duplicates.merge(this.ada, this.theirs, ""));
		refused(DuplicateService.class, (duplicates) -> duplicates.merge(this.theirs, this.ada, ""));
	}

	@Test
	void ofABookOrOfSharing() {
		Recipient self = this.colleague.recipient();
		refused(BookService.class, (books) -> books.update(this.book, "Renamed", null, true));
		refused(TrashService.class, (trash) -> trash.deleteBook(this.book));
		refused(TrashService.class, (trash) -> trash.restoreBook(this.book));
		refused(SharingService.class, (sharing) -> sharing.share(this.ada, self, Grant.MANAGER));
		refused(SharingService.class, (sharing) -> sharing.revoke(this.book, self));
		refused(SharingService.class, (sharing) -> sharing.setInheriting(this.ada, false, false));
		refused(SharingService.class, (sharing) -> sharing.revokeDirectGrants(this.book, self));
	}

	private <T> void refused(Class<T> service, Consumer<T> write) {
		T unguarded = AopTestUtils.getUltimateTargetObject(this.app.bean(service));
		assertThatThrownBy(() -> this.colleague.run(() -> this.app.bean(TransactionTemplate.class)
			.executeWithoutResult((transaction) -> write.accept(unguarded)))).isInstanceOf(AccessDeniedException.class);
	}

}
