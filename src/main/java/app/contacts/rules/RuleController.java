package app.contacts.rules;

import jakarta.servlet.http.HttpServletRequest;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;

import app.contacts.account.WayIn;
import app.contacts.settings.Settings;
import app.contacts.support.Problem;
import app.contacts.web.Forms;

@Controller
class RuleController {

	private final RuleService rules;

	private final Settings settings;

	RuleController(RuleService rules, Settings settings) {
		this.rules = rules;
		this.settings = settings;
	}

	/** A trial changes nothing, so it is a GET, and can be linked to. */
	@GetMapping("/admin/rules")
	String page(@RequestParam(defaultValue = "") String username, @RequestParam(required = false) @Nullable WayIn way,
			@RequestParam(defaultValue = "127.0.0.1") String address, @RequestParam(defaultValue = "GET") String method,
			@RequestParam(defaultValue = "") String path, HttpServletRequest request, Model model) {
		model.addAttribute("urlRules", this.rules.urlRules()).addAttribute("methodRules", this.rules.methodRules());
		Trial trial = new Trial(username, (request.getParameter("way") == null) ? WayIn.PASSWORD : way, address, method,
				path);
		model.addAttribute("trial", trial).addAttribute("ways", WayIn.values());
		model.addAttribute("adminNetworks", this.settings.adminNetwork() + " and " + this.settings.adminNetwork6());
		try {
			model.addAttribute("outcome", path.isEmpty() ? null : this.rules.attempt(trial));
		}
		catch (Problem problem) {
			model.addAttribute("problem", new Forms.FormError(problem.field(), String.valueOf(problem.getMessage())));
		}
		return "admin/rules";
	}

}
