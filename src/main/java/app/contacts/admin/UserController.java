package app.contacts.admin;

import java.nio.charset.StandardCharsets;
import java.util.EnumSet;
import java.util.Set;

import jakarta.servlet.http.HttpServletRequest;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.View;
import org.springframework.web.util.UriUtils;

import app.contacts.account.Account;
import app.contacts.account.AccountAdminService;
import app.contacts.account.Role;
import app.contacts.account.UserService;
import app.contacts.book.BookService;
import app.contacts.invitation.InvitationService;
import app.contacts.outside.SourceService;
import app.contacts.support.Slice;
import app.contacts.support.Texts;
import app.contacts.web.Forms;
import app.contacts.web.Next;
import app.contacts.web.Requests;

@Controller
@RequestMapping("/admin")
class UserController {

	private static final int PAGE = 50;

	private final UserService users;

	private final AccountAdminService accounts;

	private final BookService books;

	private final SourceService sources;

	private final InvitationService invitations;

	UserController(UserService users, AccountAdminService accounts, BookService books, InvitationService invitations,
			SourceService sources) {
		this.users = users;
		this.accounts = accounts;
		this.books = books;
		this.invitations = invitations;
		this.sources = sources;
	}

	@GetMapping
	View home() {
		return Forms.redirect("/admin/users");
	}

	@GetMapping("/users")
	String list(@RequestParam(defaultValue = "") String find, @RequestParam(defaultValue = "0") int from, Model model) {
		model.addAttribute("find", find)
			.addAttribute("page", Slice.of(from, PAGE, (offset, limit) -> this.users.search(find, offset, limit)));
		return "admin/users";
	}

	@PostMapping("/users")
	View create(@RequestParam String username, @RequestParam String password, HttpServletRequest request) {
		return Forms.submit(request, "/admin/users", () -> {
			Account account = this.users
				.create(username, password, EnumSet.of(Role.USER), Requests.text(request, "displayName"),
						Requests.text(request, "email"))
				.account();
			return Next.page(page(account.username()), account.username() + " can sign in now.");
		});
	}

	@GetMapping("/users/{username}")
	String show(@PathVariable String username, @RequestParam(defaultValue = "") String newcomer, Model model) {
		UserService.User user = this.users.get(username);
		model.addAttribute("account", user.account())
			.addAttribute("profile", user.profile())
			.addAttribute("companySignIn", this.sources.isAnyOn())
			.addAttribute("newcomer", newcomer)
			.addAttribute("roles", Role.values())
			.addAttribute("invitedUntil", this.invitations.openUntil(user.account()).orElse(null))
			.addAttribute("ownedBooks", this.books.countOwnedBy(user.account()));
		return "admin/user";
	}

	@PostMapping("/users/{username}/profile")
	View setProfile(@PathVariable String username, @RequestParam String displayName, @RequestParam String email,
			HttpServletRequest request) {
		return change(username, request, "The name and email are saved.",
				() -> this.users.update(username, null, null, displayName, email));
	}

	@PostMapping("/users/{username}/enabled")
	View setEnabled(@PathVariable String username, @RequestParam boolean enabled, HttpServletRequest request) {
		return change(username, request,
				enabled ? "The account works again." : "The account is disabled, and signed out everywhere.",
				() -> this.accounts.update(username, enabled, null));
	}

	@PostMapping("/users/{username}/roles")
	View setRoles(@PathVariable String username, @RequestParam(defaultValue = "") Set<Role> role,
			HttpServletRequest request) {
		return change(username, request, "The roles are saved.", () -> this.accounts.update(username, null, role));
	}

	@PostMapping("/users/{username}/password")
	View resetPassword(@PathVariable String username, @RequestParam String password,
			@RequestParam(defaultValue = "false") boolean mustChange, HttpServletRequest request) {
		return change(username, request,
				"The password is reset. All sign-ins and app passwords of this account have ended.",
				() -> this.accounts.resetPassword(username, password, mustChange));
	}

	@PostMapping("/users/{username}/hand-over")
	View handOver(@PathVariable String username, HttpServletRequest request) {
		String owner = Requests.pickedOrTyped(request, "owner");
		return Forms.submit(request, page(username), () -> Next.page(page(username), "Handed over "
				+ Texts.count(this.books.handOverAll(this.accounts.get(username), owner), "address book") + "."));
	}

	private static View change(String username, HttpServletRequest request, String done, Runnable change) {
		return Forms.submit(request, page(username), () -> {
			change.run();
			return Next.page(page(username), done);
		});
	}

	private static String page(String username) {
		return "/admin/users/" + UriUtils.encodePathSegment(username, StandardCharsets.UTF_8);
	}

}
