package app.contacts.contact.mark;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

import app.contacts.access.AccessList;
import app.contacts.access.AclLookup;
import app.contacts.access.ContactId;
import app.contacts.access.Exposure;
import app.contacts.access.ObjectId;
import app.contacts.access.OnlyReadable;
import app.contacts.access.Recipient;
import app.contacts.access.Right;
import app.contacts.account.Account;
import app.contacts.contact.ContactView;
import app.contacts.contact.Contacts;
import app.contacts.support.Problem;

/** The caller's favourites, and how each contact is shared. */
@Service
@Transactional
public class MarkService {

	private final Favourites favourites;

	private final Contacts contacts;

	private final AclLookup lookup;

	MarkService(Favourites favourites, Contacts contacts, AclLookup lookup) {
		this.favourites = favourites;
		this.contacts = contacts;
		this.lookup = lookup;
	}

	@PreAuthorize("hasPermission(#view, 'read')")
	public Marks of(ContactView view) {
		return of(List.of(view)).stream().findFirst().orElseThrow(Problem::notFound);
	}

	@OnlyReadable
	public List<Marks> of(List<ContactView> views) {
		List<ContactId> ids = views.stream().map(ContactView::id).toList();
		Account me = Account.current();
		Set<ContactId> starred = this.favourites.among(ids, me.id());
		Map<ObjectId, AccessList> lists = this.lookup.findForCaller(ids);
		List<Marks> marks = new ArrayList<>();
		for (ContactView view : views) {
			AccessList list = lists.get(view.id());
			if (list != null) {
				Exposure exposure = Exposure.of(list);
				// A manager who made it private and kept their access has shared nothing.
				boolean keptMine = exposure.isPrivate() && view.rights().has(Right.ADMIN)
						&& exposure.sharedWith().equals(List.of(Recipient.of(me)));
				marks.add(new Marks(view.id(), starred.contains(view.id()), exposure.isPrivate(),
						!view.bookReadable() || (!exposure.sharedWith().isEmpty() && !keptMine),
						!view.rights().has(Right.WRITE)));
			}
		}
		return marks;
	}

	/** The mark is the caller's own, so it changes no card and takes no lock. */
	@PreAuthorize("hasPermission(#id, 'read') and !hasAuthority('SCOPE_read')")
	public void setFavourite(ContactId id, boolean favourite) {
		this.favourites.set(this.contacts.get(id).id(), Account.current().id(), favourite);
	}

}
