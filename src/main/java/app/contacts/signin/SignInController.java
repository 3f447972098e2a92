package app.contacts.signin;

import java.util.List;

import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;

import app.contacts.settings.OidcSettings;

@Controller
class SignInController {

	private final OidcSettings provider;

	SignInController(OidcSettings provider) {
		this.provider = provider;
	}

	@GetMapping("/login")
	String form(HttpSession session, Model model, HttpServletResponse response) {
		for (String name : List.of(FormSignIn.ERROR, FormSignIn.USERNAME, SignOut.PENDING)) {
			model.addAttribute(name, session.getAttribute(name));
			session.removeAttribute(name);
		}
		if (model.getAttribute(SignOut.PENDING) instanceof String onwards) {
			response.setHeader("Refresh", "0; url=" + onwards);
		}
		model.addAttribute("hasProvider", this.provider.isOn());
		return "login";
	}

}
