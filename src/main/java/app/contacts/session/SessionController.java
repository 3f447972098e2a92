package app.contacts.session;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.security.core.Authentication;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.View;

import app.contacts.account.Account;
import app.contacts.account.WayIn;
import app.contacts.web.Forms;
import app.contacts.web.Next;

@Controller
@RequestMapping("/users/{userId}/sessions")
class SessionController {

	private final SessionService sessions;

	SessionController(SessionService sessions) {
		this.sessions = sessions;
	}

	@PostMapping("/{id:[0-9a-f]+}/end")
	View end(@PathVariable String id, HttpServletRequest request) {
		return Forms.submit(request, overview(), () -> {
			this.sessions.end(Account.current(), id);
			return Next.page(overview(), "That browser is signed out.");
		});
	}

	@PostMapping("/end-others")
	View endOthers(Authentication caller, HttpServletRequest request, HttpServletResponse response) {
		return Forms.submit(request, overview(), () -> {
			this.sessions.staySignedIn(this.sessions.endAll(Account.current()), WayIn.of(caller), request, response);
			return Next.page(overview(), "All your other browsers are signed out. App passwords go on working.");
		});
	}

	private static String overview() {
		return "/users/" + Account.current().id() + "/account";
	}

}
