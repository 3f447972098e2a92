package app.contacts.invitation;

import java.util.function.Supplier;

import jakarta.servlet.http.HttpServletRequest;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.View;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;

import app.contacts.account.Account;
import app.contacts.account.AccountAdminService;
import app.contacts.web.Forms;
import app.contacts.web.Next;
import app.contacts.web.Requests;

/** The administrator's side. */
@Controller
@RequestMapping("/admin/users")
class InviteController {

	private final InvitationService invitations;

	private final AccountAdminService accounts;

	InviteController(InvitationService invitations, AccountAdminService accounts) {
		this.invitations = invitations;
		this.accounts = accounts;
	}

	/** The form for a new user, sent with its password left empty. */
	@PostMapping(params = "password=")
	ModelAndView inviteNew(@RequestParam String username, HttpServletRequest request) {
		return showLink(request, "/admin/users", () -> this.invitations.inviteNew(username,
				Requests.text(request, "displayName"), Requests.text(request, "email")));
	}

	@PostMapping("/{username}/invitation")
	ModelAndView inviteAgain(@PathVariable String username, HttpServletRequest request) {
		Account account = this.accounts.get(username);
		return showLink(request, page(account), () -> this.invitations.inviteAgain(account));
	}

	@PostMapping("/{username}/invitation/withdraw")
	View withdraw(@PathVariable String username, HttpServletRequest request) {
		Account account = this.accounts.get(username);
		return Forms.submit(request, page(account), () -> {
			this.invitations.withdraw(account);
			return Next.page(page(account), "The link no longer works.");
		});
	}

	/**
	 * The token follows a "#", which browsers send neither to a server nor in a Referer.
	 */
	private static ModelAndView showLink(HttpServletRequest request, String formPath,
			Supplier<InvitationService.Issued> invite) {
		return Forms.submitAndShow(request, formPath, () -> {
			InvitationService.Issued issued = invite.get();
			return new ModelAndView("invitation/link", "issued", issued).addObject("link",
					ServletUriComponentsBuilder.fromContextPath(request)
						.path("/invitation")
						.fragment(issued.token())
						.build()
						.toUriString());
		});
	}

	private static String page(Account account) {
		return "/admin/users/" + account.username();
	}

}
