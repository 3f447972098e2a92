package app.contacts.sharing;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

import jakarta.servlet.http.HttpServletRequest;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.View;

import app.contacts.access.BookId;
import app.contacts.access.ContactId;
import app.contacts.access.Ends;
import app.contacts.access.Entry;
import app.contacts.access.Grant;
import app.contacts.access.ObjectId;
import app.contacts.access.Recipient;
import app.contacts.access.Right;
import app.contacts.selection.Change;
import app.contacts.selection.Chosen;
import app.contacts.selection.Selections;
import app.contacts.support.Texts;
import app.contacts.web.Forms;
import app.contacts.web.Next;
import app.contacts.web.Requests;

/** The sharing page of a book or a contact, and sharing a selection. */
@Controller
class SharingController {

	private final SharingService sharing;

	private final DirectoryService directory;

	private final LeftoverService leftovers;

	private final Selections selections;

	SharingController(SharingService sharing, DirectoryService directory, LeftoverService leftovers,
			Selections selections) {
		this.sharing = sharing;
		this.directory = directory;
		this.leftovers = leftovers;
		this.selections = selections;
	}

	@GetMapping(Shares.ROUTE + "/access")
	String page(@PathVariable String kind, @PathVariable long number, @RequestParam(defaultValue = "") String removed,
			Model model) {
		ObjectId id = ObjectId.of(kind, number);
		model.addAttribute("sharing", this.sharing.get(id));
		if (id instanceof BookId book && !removed.isEmpty()) {
			model.addAttribute("leftovers", this.leftovers.find(book, this.directory.recipient(removed)));
		}
		return "sharing/access";
	}

	@PostMapping(Shares.ROUTE + "/access")
	View share(@PathVariable String kind, @PathVariable long number, HttpServletRequest request) {
		ObjectId id = ObjectId.of(kind, number);
		return Forms.submit(request, Forms.returnPath(request, pageOf(id)), () -> {
			List<Recipient> recipients = recipients(request);
			Grant grant = grant(request).fittedTo(id);
			Optional<Recipient> takenOff = takenOff(id, recipients, grant);
			this.sharing.shareWith(id, recipients, grant);
			return after(id, takenOff.orElse(recipients.get(0)), takenOff.isPresent(), request,
					recipients.stream()
						.map((who) -> who.phrase() + " " + grant.phrase(id) + grant.ending())
						.collect(Collectors.joining("; ", "Saved: ", ".")));
		});
	}

	@PostMapping(Shares.ROUTE + "/access/revoke")
	View revoke(@PathVariable String kind, @PathVariable long number, @RequestParam String recipient,
			HttpServletRequest request) {
		ObjectId id = ObjectId.of(kind, number);
		return Forms.submit(request, pageOf(id), () -> {
			Recipient who = this.directory.recipient(recipient);
			Shares.revoke(this.sharing, id, who);
			return after(id, who, true, request, "Removed the entry for " + who.phrase() + ".");
		});
	}

	@PostMapping("/books/{id}/access/revoke-contacts")
	View revokeDirectGrants(@PathVariable BookId id, @RequestParam String recipient, HttpServletRequest request) {
		return Forms.submit(request, pageOf(id), () -> {
			Recipient who = this.directory.recipient(recipient);
			return Next.page(pageOf(id),
					"Removed that access from " + Texts.count(this.leftovers.remove(id, who), "contact") + ".");
		});
	}

	@PostMapping("/contacts/{id}/inheritance")
	View inheritance(@PathVariable ContactId id, @RequestParam boolean inherit,
			@RequestParam(defaultValue = "false") boolean keepMine, HttpServletRequest request) {
		return Forms.submit(request, pageOf(id), () -> {
			this.sharing.setInheriting(id, inherit, keepMine);
			return Next.page(this.sharing.isManaged(id) ? pageOf(id) : "/contacts",
					inherit ? "The contact follows its address book again." : "The contact is private.");
		});
	}

	@GetMapping("/contacts/selection/share")
	String selectionForm(HttpServletRequest request, Model model) {
		this.selections.describe(request, model);
		return "sharing/selection";
	}

	@PostMapping("/contacts/selection/share")
	View shareSelection(HttpServletRequest request) {
		Chosen selection = this.selections.keep(this.selections.of(request));
		return Forms.submit(request, selection.page("/contacts/selection/share", request), () -> {
			List<Recipient> recipients = recipients(request);
			Grant grant = grant(request);
			return this.selections.apply(selection,
					new Change("Shared", "share", (ids) -> this.sharing.shareAll(ids, recipients, grant)),
					Forms.returnPath(request, "/contacts"));
		});
	}

	/** Someone can take away their own right to see the page that they came from. */
	private Next after(ObjectId id, Recipient who, boolean takenOff, HttpServletRequest request, String text) {
		if (!this.sharing.isManaged(id)) {
			return Next.page("/contacts", text);
		}
		String back = Forms.returnPath(request, "");
		if (this.sharing.isInTrash(id)) {
			boolean warn = takenOff && id instanceof BookId book && this.leftovers.find(book, who).created() > 0;
			return Next.page(back.isEmpty() ? "/trash" : back, text + (warn
					? " Its members still manage the contacts that they created there: review each of them." : ""));
		}
		// A user's review lists what they keep; a group's does not list what its members
		// keep.
		if (takenOff && id instanceof BookId book && (back.isEmpty() || this.leftovers.find(book, who).created() > 0)) {
			return Next.page(Forms.withQuery(pageOf(id), "removed", who.key()), text);
		}
		return Next.page(back.isEmpty() ? pageOf(id) : back, text);
	}

	/**
	 * The first of them who could add contacts to the book, or is about to be blocked
	 * there.
	 */
	private Optional<Recipient> takenOff(ObjectId id, List<Recipient> recipients, Grant grant) {
		if (grant.blocked()) {
			return recipients.stream().findFirst();
		}
		return (id instanceof ContactId || adds(grant)) ? Optional.empty()
				: this.sharing.get(id)
					.own()
					.stream()
					.filter((entry) -> adds(entry.grant()))
					.map(Entry::recipient)
					.filter(recipients::contains)
					.findFirst();
	}

	private List<Recipient> recipients(HttpServletRequest request) {
		return this.directory.recipients(Requests.texts(request, "picked"), Requests.texts(request, "recipient"));
	}

	private static boolean adds(Grant grant) {
		return grant.manages() || grant.rights().contains(Right.CREATE);
	}

	private static Grant grant(HttpServletRequest request) {
		Grant grant = switch (Requests.text(request, "level")) {
			case "viewer" -> Grant.VIEWER;
			case "editor" -> Grant.EDITOR;
			case "manager" -> Grant.MANAGER;
			case "blocked" -> Grant.BLOCK;
			default -> Grant.named(Requests.texts(request, "permission"));
		};
		return grant.endingAt(Ends.afterDay(Requests.text(request, "until")));
	}

	private static String pageOf(ObjectId id) {
		return id.path() + "/access";
	}

}
