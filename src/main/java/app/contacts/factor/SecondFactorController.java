package app.contacts.factor;

import java.util.List;
import java.util.function.Supplier;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.View;
import org.springframework.web.util.WebUtils;

import app.contacts.account.Account;
import app.contacts.account.AccountAdminService;
import app.contacts.account.WayIn;
import app.contacts.session.SessionService;
import app.contacts.signin.SignInDetails;
import app.contacts.web.CompressionFilter;
import app.contacts.web.Forms;
import app.contacts.web.Next;

@Controller
class SecondFactorController {

	private static final String OWN = "/users/{userId}/second-factor";

	private static final String ENROLMENT = "secondFactorEnrolment";

	private final SecondFactorService factors;

	private final SessionService sessions;

	private final AccountAdminService administration;

	SecondFactorController(SecondFactorService factors, SessionService sessions, AccountAdminService administration) {
		this.factors = factors;
		this.sessions = sessions;
		this.administration = administration;
	}

	@GetMapping(CodePrompt.PATH)
	ModelAndView askForCode(HttpServletRequest request) {
		Object error = WebUtils.getSessionAttribute(request, CodeSignIn.ERROR);
		WebUtils.setSessionAttribute(request, CodeSignIn.ERROR, null);
		return CodePrompt.pending(request)
			.map((pending) -> new ModelAndView("factor/code").addObject("username", pending.account().username())
				.addObject("remember", pending.remember())
				.addObject("error", error))
			.orElseGet(() -> new ModelAndView(Forms.redirect("/login?again")));
	}

	@GetMapping(OWN)
	String show(HttpSession session, Model model, HttpServletResponse response) {
		Account me = Account.current();
		if (session.getAttribute(ENROLMENT) instanceof Enrolment enrolment && enrolment.isOpenTo(me)) {
			model.addAttribute("enrolment", enrolment);
			CompressionFilter.exempt(response);
		}
		model.addAttribute("codesLeft", this.factors.recoveryCodesLeft(me));
		return "factor/own";
	}

	@PostMapping(OWN + "/begin")
	View begin(@RequestParam String currentPassword, HttpServletRequest request) {
		return Forms.submit(request, ownPage(), () -> {
			request.getSession()
				.setAttribute(ENROLMENT,
						this.factors.begin(Account.current(), currentPassword, new SignInDetails(request)));
			return Next.page(ownPage());
		});
	}

	@PostMapping(OWN + "/finish")
	ModelAndView finish(@RequestParam String code, HttpServletRequest request, HttpServletResponse response) {
		return showRecoveryCodes(request, () -> {
			SecondFactorService.SetUp done = this.factors.finish(Account.current(),
					(Enrolment) request.getSession().getAttribute(ENROLMENT), code);
			request.getSession().removeAttribute(ENROLMENT);
			this.sessions.staySignedIn(done.account(), WayIn.PASSWORD_AND_CODE, request, response);
			return done.recoveryCodes();
		});
	}

	@PostMapping(OWN + "/recovery-codes")
	ModelAndView replaceRecoveryCodes(@RequestParam String code, HttpServletRequest request) {
		return showRecoveryCodes(request, () -> this.factors.replaceRecoveryCodes(Account.current(), code));
	}

	@PostMapping(OWN + "/off")
	View turnOff(@RequestParam String code, HttpServletRequest request, HttpServletResponse response) {
		return Forms.submit(request, ownPage(), () -> {
			this.sessions.staySignedIn(this.factors.turnOff(Account.current(), code), WayIn.PASSWORD, request,
					response);
			return Next.page(ownPage(), "Your second factor is off. Your other browsers are signed out.");
		});
	}

	@PostMapping("/admin/users/{username}/second-factor/reset")
	View reset(@PathVariable String username, HttpServletRequest request) {
		Account account = this.administration.get(username);
		String page = "/admin/users/" + account.username();
		return Forms.submit(request, page, () -> {
			this.factors.reset(account);
			return Next.page(page, "The second factor is reset. " + account + " signs in with the password alone.");
		});
	}

	private static ModelAndView showRecoveryCodes(HttpServletRequest request, Supplier<List<String>> change) {
		return Forms.submitAndShow(request, ownPage(),
				() -> new ModelAndView("factor/recovery-codes", "codes", change.get()));
	}

	private static String ownPage() {
		return "/users/" + Account.current().id() + "/second-factor";
	}

}
