package app.contacts.outside;

import java.nio.charset.StandardCharsets;

import jakarta.servlet.http.HttpServletRequest;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.View;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;
import org.springframework.web.util.UriUtils;

import app.contacts.account.Origin;
import app.contacts.web.Forms;
import app.contacts.web.Next;
import app.contacts.web.Requests;

@Controller
@RequestMapping("/admin")
class OutsideController {

	private static final String PAGE = "/admin/sign-in";

	private final SourceService sources;

	private final LinkService links;

	OutsideController(SourceService sources, LinkService links) {
		this.sources = sources;
		this.links = links;
	}

	@GetMapping("/sign-in")
	String show(Model model, HttpServletRequest request) {
		model.addAttribute("sources", this.sources.statuses())
			.addAttribute("namesakes", this.links.namesakes())
			.addAttribute("home", ServletUriComponentsBuilder.fromContextPath(request).toUriString());
		return "admin/sign-in";
	}

	@PostMapping("/sign-in/test")
	String test(@RequestParam Origin origin, @RequestParam(defaultValue = "") String name, Model model,
			HttpServletRequest request) {
		model.addAttribute("findings", this.sources.test(origin, name))
			.addAttribute("tested", origin.name())
			.addAttribute("name", name);
		return show(model, request);
	}

	@PostMapping("/sign-in/refresh")
	View refresh(HttpServletRequest request) {
		return Forms.submit(request, PAGE, () -> {
			this.sources.refreshDirectory();
			return Next.page(PAGE, "Accounts and groups are as the directory has them.");
		});
	}

	@PostMapping("/users/{username}/link")
	View link(@PathVariable String username, HttpServletRequest request) {
		String newcomer = Requests.pickedOrTyped(request, "newcomer");
		return Forms.submit(request, page(username), () -> {
			this.links.link(username, newcomer);
			return Next.page(page(username), "The sign-in of " + newcomer + " now leads to this account. " + newcomer
					+ " is disabled; hand over its address books if they hold anything.");
		});
	}

	@PostMapping("/users/{username}/make-local")
	View makeLocal(@PathVariable String username, @RequestParam String password, HttpServletRequest request) {
		return Forms.submit(request, page(username), () -> {
			this.links.makeLocal(username, password);
			return Next.page(page(username),
					"The account is local now. All its sign-ins and app passwords have ended.");
		});
	}

	private static String page(String username) {
		return "/admin/users/" + UriUtils.encodePathSegment(username, StandardCharsets.UTF_8);
	}

}
