package app.contacts.sharing;

import jakarta.servlet.http.HttpServletRequest;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;

import app.contacts.web.Requests;

/** Renews the suggestions under a field for people, as one types. */
@Controller
class SuggestionController {

	@GetMapping("/people")
	String suggest(@RequestParam Picking picking, @RequestParam String field, HttpServletRequest request, Model model) {
		model.addAttribute("picking", picking.name())
			.addAttribute("text", Requests.text(request, field))
			.addAttribute("keys", Requests.texts(request, "picked"))
			.addAttribute("suggesting", true);
		return "sharing/picker :: choices";
	}

}
