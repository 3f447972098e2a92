package app.contacts.signin;

import java.util.List;

import jakarta.servlet.http.HttpSession;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;

@Controller
class SignInController {

	@GetMapping("/login")
	String form(HttpSession session, Model model) {
		for (String name : List.of(FormSignIn.ERROR, FormSignIn.USERNAME)) {
			model.addAttribute(name, session.getAttribute(name));
			session.removeAttribute(name);
		}
		return "login";
	}

}
