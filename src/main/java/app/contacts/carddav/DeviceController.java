package app.contacts.carddav;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.security.web.util.UrlUtils;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;

import app.contacts.account.Account;
import app.contacts.account.OwnAccountService;
import app.contacts.support.Problem;
import app.contacts.web.Forms;

/** The page "Connect a device". */
@Controller
@RequestMapping("/users/{userId}/devices")
class DeviceController {

	private final OwnAccountService ownAccount;

	DeviceController(OwnAccountService ownAccount) {
		this.ownAccount = ownAccount;
	}

	@GetMapping
	String page(HttpServletRequest request, Model model) {
		model.addAttribute("address", UrlUtils.buildFullRequestUrl(request.getScheme(), request.getServerName(),
				request.getServerPort(), request.getContextPath() + "/dav/", null));
		model.addAttribute("encrypted", request.getScheme().equals("https"));
		return "carddav/devices";
	}

	/** Answers with the page itself, so that the secret never enters the session. */
	@PostMapping
	String createPassword(@RequestParam String name, @RequestParam(defaultValue = "false") boolean readOnly,
			HttpServletRequest request, HttpServletResponse response, Model model) {
		try {
			model.addAttribute("issued", this.ownAccount.createAppPassword(Account.current(), name, readOnly));
		}
		catch (Problem problem) {
			response.setStatus(problem.status().value());
			model.addAttribute("problem", new Forms.FormError(problem.field(), String.valueOf(problem.getMessage())));
			model.addAttribute("typedName", name).addAttribute("readOnly", readOnly);
		}
		return page(request, model);
	}

}
