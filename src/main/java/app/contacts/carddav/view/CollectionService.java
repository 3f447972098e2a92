package app.contacts.carddav.view;

import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

import org.jspecify.annotations.Nullable;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

import app.contacts.access.BookId;
import app.contacts.access.CanRead;
import app.contacts.access.Permissions;
import app.contacts.access.Right;
import app.contacts.access.Rights;
import app.contacts.account.WayIn;
import app.contacts.carddav.sync.Differences;
import app.contacts.carddav.sync.Ledger;
import app.contacts.carddav.sync.SyncState;

/** Opens the caller's collections. Opening brings the ledger up to date. */
@Service
@Transactional
public class CollectionService {

	private final Ledger ledger;

	private final Differences differences;

	private final Permissions permissions;

	CollectionService(Ledger ledger, Differences differences, Permissions permissions) {
		this.ledger = ledger;
		this.differences = differences;
		this.permissions = permissions;
	}

	@CanRead
	public SyncState open(BookId id) {
		return this.ledger.current(id);
	}

	@PreAuthorize("isAuthenticated()")
	public SyncState openShared() {
		return this.ledger.current(null);
	}

	/**
	 * What the caller may do to at least one card here. Clients ask the collection alone,
	 * and would otherwise not let anyone edit a contact that was shared singly.
	 * @param book null for "Shared with me"
	 */
	@PreAuthorize("isAuthenticated() and (#book == null or hasPermission(#book, 'read'))")
	public Rights rights(@Nullable BookId book) {
		Set<Right> rights = EnumSet.of(Right.READ);
		if (book != null) {
			rights.addAll(this.permissions.on(book).all());
		}
		if (!WayIn.isReadOnly(Objects.requireNonNull(SecurityContextHolder.getContext().getAuthentication()))) {
			for (Right right : List.of(Right.WRITE, Right.DELETE)) {
				if (!rights.contains(right) && this.differences.anyGrants(book, right)) {
					rights.add(right);
				}
			}
		}
		return new Rights(rights);
	}

}
