package app.contacts.invitation;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

import jakarta.servlet.http.HttpServletRequest;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

import app.contacts.support.Problem;
import app.contacts.support.Texts;
import app.contacts.web.Forms;

/**
 * The colleague's side. The token travels only in the bodies of forms, so it is in no
 * access log, and a mail scanner that follows the link cannot use it up.
 */
@Controller
@RequestMapping("/invitation")
class InviteeController {

	private static final Pattern TOKEN = Pattern.compile("\\w{5}(-\\w{5}){4}");

	private final InvitationService invitations;

	InviteeController(InvitationService invitations) {
		this.invitations = invitations;
	}

	@GetMapping
	String askForLink() {
		return "invitation/accept";
	}

	@PostMapping
	ModelAndView askForPassword(@RequestParam String link) {
		return form(tokenIn(link), null);
	}

	@PostMapping("/password")
	ModelAndView accept(@RequestParam String link, @RequestParam String password, @RequestParam String passwordAgain,
			HttpServletRequest request, RedirectAttributes next) {
		String token = tokenIn(link);
		try {
			if (!password.equals(passwordAgain)) {
				throw Problem.invalid("passwordAgain", "The two passwords differ.");
			}
			next.addFlashAttribute("invited", this.invitations.accept(token, password, request.getRemoteAddr()));
			return new ModelAndView(Forms.redirect("/login"));
		}
		catch (Problem problem) {
			return form(token, problem);
		}
	}

	private ModelAndView form(String token, @Nullable Problem earlier) {
		ModelAndView page = new ModelAndView("invitation/accept");
		try {
			page.addObject("username", this.invitations.invitee(token)).addObject("token", token);
			return (earlier != null) ? with(earlier, page) : page;
		}
		catch (Problem gone) {
			return with(gone, page);
		}
	}

	private static ModelAndView with(Problem problem, ModelAndView page) {
		page.setStatus(problem.status());
		return page.addObject("problem", new Forms.FormError(problem.field(), String.valueOf(problem.getMessage())));
	}

	/** Without JavaScript the whole link is pasted, perhaps with some text around it. */
	private static String tokenIn(String link) {
		Matcher found = TOKEN.matcher(Texts.line(link.substring(link.lastIndexOf('#') + 1), 200));
		return found.find() ? found.group() : "";
	}

}
