package app.contacts.selection;

import java.util.List;

import jakarta.servlet.http.HttpServletRequest;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.stereotype.Service;
import org.springframework.ui.Model;

import app.contacts.access.ContactId;
import app.contacts.account.Account;
import app.contacts.browse.ListAddress;
import app.contacts.contact.BulkResult;
import app.contacts.contact.ContactFinder;
import app.contacts.contact.ContactView;
import app.contacts.contact.Selection;
import app.contacts.support.Problem;
import app.contacts.support.Texts;
import app.contacts.web.Forms;
import app.contacts.web.Next;
import app.contacts.web.Requests;

/**
 * Turns a request into a selection, and has a change made to it. A selection is only
 * numbers: the services behind each {@link Change} decide about every contact.
 */
@Service
public class Selections {

	private static final int IN_AN_ADDRESS = 50;

	/** Up to so many are changed in the request, all or nothing. */
	private static final int AT_ONCE = 1_000;

	private static final int NAMED = 30;

	private static final int MAX_RUNNING = 3;

	private final ContactFinder finder;

	private final StoredSelections stored;

	private final Jobs jobs;

	private final JobRunner runner;

	Selections(ContactFinder finder, StoredSelections stored, Jobs jobs, JobRunner runner) {
		this.finder = finder;
		this.stored = stored;
		this.jobs = jobs;
		this.runner = runner;
	}

	/** From the parameter {@code selection}, or else from each {@code id}. */
	@PreAuthorize("isAuthenticated()")
	public Chosen of(HttpServletRequest request) {
		String token = Requests.text(request, "selection");
		return token.isEmpty() ? new Chosen(Selection.of(request).ids(), "")
				: this.stored.find(token, Account.current().id())
					.orElseThrow(() -> Problem.invalid("That selection has expired. Select the contacts again."));
	}

	/** All that the list holds now. Contacts that join it later stay out. */
	@PreAuthorize("isAuthenticated()")
	public Chosen all(ListAddress list) {
		List<ContactId> ids = this.finder.ids(list.query(Integer.MAX_VALUE));
		if (ids.isEmpty()) {
			throw Problem.invalid("No contact matches.");
		}
		return new Chosen(ids, "");
	}

	/** The same contacts, stored if they are too many for the address of a page. */
	@PreAuthorize("isAuthenticated()")
	public Chosen keep(Chosen chosen) {
		boolean fits = !chosen.token().isEmpty() || chosen.ids().size() <= IN_AN_ADDRESS;
		return fits ? chosen : this.stored.store(chosen.ids(), Account.current().id());
	}

	/** Adds what the fragment {@code selected} shows, and the way back. */
	@PreAuthorize("isAuthenticated()")
	public void describe(HttpServletRequest request, Model model) {
		Chosen chosen = of(request);
		List<ContactId> named = chosen.token().isEmpty() ? chosen.ids()
				: chosen.ids().subList(0, Math.min(NAMED, chosen.ids().size()));
		List<ContactView> selected = this.finder.findAll(named);
		int more = chosen.ids().size() - named.size();
		model.addAttribute("selected", selected)
			.addAttribute("selection", chosen.token())
			.addAttribute("back", Chosen.back(request));
		model.addAttribute("selectedCount", Texts.count(selected.size() + more, "contact"))
			.addAttribute("selectedMore", more);
	}

	/** Leads to {@code nextPath} with the result, or to the progress of a long job. */
	@PreAuthorize("isAuthenticated()")
	public Next apply(Chosen chosen, Change change, String nextPath) {
		List<ContactId> ids = chosen.ids();
		if (ids.size() > AT_ONCE) {
			if (running().size() >= MAX_RUNNING) {
				throw Problem.conflict(
						"Three of your large selections are still being worked through. Try again when one is done.");
			}
			return Next.page(this.runner.start(ids, change, nextPath).path());
		}
		BulkResult result = change.step().apply(ids);
		String text = result.describe(ids.size(), change.past(), change.verb());
		if (!change.undoable() || result.done().isEmpty()) {
			return Next.page(nextPath, text);
		}
		Chosen done = keep(new Chosen(result.done(), ""));
		return done.token().isEmpty() ? Next.withUndo(nextPath, text, "/trash/restore", done.ids())
				: Next.withUndo(nextPath, text, undoPath(done), List.of());
	}

	@PreAuthorize("isAuthenticated()")
	public Job job(String id) {
		return this.jobs.of(Account.current().id())
			.stream()
			.filter((job) -> job.id().equals(id))
			.findFirst()
			.orElseThrow(Problem::notFound);
	}

	/** It ends after the step that it is in. */
	@PreAuthorize("isAuthenticated()")
	public void stop(String id) {
		this.jobs.askToStop(job(id));
	}

	private List<Job> running() {
		return this.jobs.of(Account.current().id()).stream().filter(Job::isRunning).toList();
	}

	static String undoPath(Chosen deleted) {
		return Forms.withQuery("/contacts/selection/restore", "selection", deleted.token());
	}

}
