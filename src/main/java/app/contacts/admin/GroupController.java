package app.contacts.admin;

import jakarta.servlet.http.HttpServletRequest;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.View;

import app.contacts.account.GroupService;
import app.contacts.web.Forms;
import app.contacts.web.Next;
import app.contacts.web.Requests;

@Controller
@RequestMapping(GroupController.PAGE)
class GroupController {

	static final String PAGE = "/admin/groups";

	private final GroupService groups;

	GroupController(GroupService groups) {
		this.groups = groups;

	}

	@GetMapping
	String list(Model model) {
		model.addAttribute("groups", this.groups.list());
		return "admin/groups";
	}

	@PostMapping
	View create(@RequestParam String name, HttpServletRequest request) {
		return Forms.submit(request, PAGE,
				() -> Next.page(PAGE, "The group " + this.groups.create(name).name() + " is ready for members."));
	}

	@PostMapping("/delete")
	View delete(@RequestParam String group, HttpServletRequest request) {
		return Forms.submit(request, PAGE, () -> {
			this.groups.delete(group);
			return Next.page(PAGE,
					"The group is deleted, and with it all that was shared with it. Its members still manage the contacts that they created.");
		});
	}

	@PostMapping("/members")
	View setMember(@RequestParam String group, @RequestParam boolean member, HttpServletRequest request) {
		String username = Requests.pickedOrTyped(request, "username");
		return Forms.submit(request, PAGE, () -> {
			this.groups.setMember(group, username, member);
			return Next.page(PAGE, username + (member ? " is in " : " is no longer in ") + group + ".");
		});
	}

}
