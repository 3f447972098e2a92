package app.contacts.signin;

import java.util.List;
import java.util.Map;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextImpl;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.View;

import app.contacts.account.Account;
import app.contacts.account.OwnAccountService;
import app.contacts.account.WayIn;
import app.contacts.notice.NoticeService;
import app.contacts.support.Problem;
import app.contacts.web.Forms;
import app.contacts.web.Next;

/**
 * The pages under {@code /users/{userId}}, which the URL rule opens to that user alone.
 */
@Controller
@RequestMapping("/users/{userId}")
class OwnAccountController {

	private final OwnAccountService ownAccount;

	private final PasswordService passwords;

	private final NoticeService notices;

	private final FreshSecurityContexts contexts;

	OwnAccountController(OwnAccountService ownAccount, PasswordService passwords, NoticeService notices,
			FreshSecurityContexts contexts) {
		this.ownAccount = ownAccount;
		this.passwords = passwords;
		this.notices = notices;
		this.contexts = contexts;
	}

	@GetMapping({ "", "/account" })
	String overview(Model model) {
		Account me = Account.current();
		model.addAttribute("profile", this.ownAccount.profile(me));
		model.addAttribute("appPasswords", this.ownAccount.appPasswords(me));
		model.addAttribute("signIns", this.ownAccount.recentSignIns(me));
		model.addAttribute("doneToAccount", this.ownAccount.doneToAccount(me));
		model.addAttribute("openNotices", this.notices.open())
			.addAttribute("dismissedNotices", this.notices.dismissed());
		return "account/overview";
	}

	@PostMapping("/profile")
	View updateProfile(@RequestParam String displayName, @RequestParam String email, HttpServletRequest request) {
		return Forms.submit(request, home() + "/account", () -> {
			this.ownAccount.updateProfile(Account.current(), displayName, email);
			return Next.page(home() + "/account", "Your name and email are saved.");
		});
	}

	@GetMapping("/password")
	String passwordForm() {
		Account.current().requireLocal("password");
		return "account/password";
	}

	@PostMapping("/password")
	View changePassword(@RequestParam String currentPassword, @RequestParam String password,
			@RequestParam String passwordAgain, @RequestParam(defaultValue = "false") boolean endAppPasswords,
			HttpServletRequest request, HttpServletResponse response, Authentication caller) {
		return Forms.submit(request, home() + "/password", () -> {
			if (!password.equals(passwordAgain)) {
				throw Problem.invalid("passwordAgain", "The two new passwords differ.");
			}
			Account changed = this.passwords.change(Account.current(), currentPassword, password, endAppPasswords,
					new SignInDetails(request));
			this.passwords.markDevice(changed, request, response);
			// Not changeSessionId: a request under way would save the old id again.
			request.getSession().invalidate();
			this.contexts.saveContext(new SecurityContextImpl(WayIn.of(caller).authenticate(changed)), request,
					response);
			return Next.page(home() + "/account", "Your password is changed. Your other browsers are signed out.");
		});
	}

	/**
	 * Answers with a page and no redirect, so that the secret never enters the session.
	 */
	@PostMapping("/app-passwords")
	String createAppPassword(@RequestParam String name, @RequestParam(defaultValue = "false") boolean readOnly,
			Model model, HttpServletResponse response) {
		try {
			model.addAttribute("issued", this.ownAccount.createAppPassword(Account.current(), name, readOnly));
		}
		catch (Problem problem) {
			response.setStatus(problem.status().value());
			model.addAttribute("problem", new Forms.FormError(problem.field(), String.valueOf(problem.getMessage())));
			model.addAttribute("typed", new Forms.Typed(Map.of("name", List.of(name))));
		}
		return overview(model);
	}

	@PostMapping("/app-passwords/{id}/revoke")
	View revokeAppPassword(@PathVariable long id, HttpServletRequest request) {
		return Forms.submit(request, home() + "/account", () -> {
			this.ownAccount.revokeAppPassword(Account.current(), id);
			return Next.page(home() + "/account", "The app password no longer works.");
		});
	}

	private static String home() {
		return "/users/" + Account.current().id();
	}

}
