package app.contacts.calendar;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.security.web.util.UrlUtils;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.View;

import app.contacts.account.Account;
import app.contacts.account.AppPassword;
import app.contacts.account.OwnAccountService;
import app.contacts.browse.ListService;
import app.contacts.browse.Upcoming;
import app.contacts.support.Problem;
import app.contacts.web.Forms;
import app.contacts.web.Next;

/** The calendar, and the page on which its links are made. */
@Controller
class CalendarController {

	private static final int PAGE = 500;

	/** Any first of January has the dates come in the order of the year. */
	private static final LocalDate NEW_YEAR = LocalDate.of(2000, 1, 1);

	private final ListService lists;

	private final OwnAccountService ownAccount;

	CalendarController(ListService lists, OwnAccountService ownAccount) {
		this.lists = lists;
		this.ownAccount = ownAccount;
	}

	@GetMapping("/calendars/{secret}/birthdays.ics")
	void calendar(HttpServletRequest request, HttpServletResponse response) throws IOException {
		response.setContentType("text/calendar;charset=UTF-8");
		CalendarWriter out = new CalendarWriter(response.getOutputStream(), request.getServerName());
		out.begin();
		List<Upcoming> page = this.lists.upcoming(NEW_YEAR, null, PAGE);
		while (!page.isEmpty()) {
			for (Upcoming date : page) {
				out.event(date);
			}
			page = this.lists.upcoming(NEW_YEAR, page.get(page.size() - 1).place(), PAGE);
		}
		out.end();
	}

	@GetMapping("/users/{userId}/calendar")
	String page(Model model) {
		model.addAttribute("links",
				this.ownAccount.appPasswords(Account.current()).stream().filter(AppPassword::calendar).toList());
		return "account/calendar";
	}

	/** Answers with the page itself, so that the secret never enters the session. */
	@PostMapping("/users/{userId}/calendar")
	String createLink(@RequestParam String name, HttpServletRequest request, HttpServletResponse response,
			Model model) {
		try {
			String secret = this.ownAccount.createCalendarLink(Account.current(), name).secret();
			model.addAttribute("link",
					UrlUtils.buildFullRequestUrl(request.getScheme(), request.getServerName(), request.getServerPort(),
							request.getContextPath() + "/calendars/" + secret + "/birthdays.ics", null));
		}
		catch (Problem problem) {
			response.setStatus(problem.status().value());
			model.addAttribute("problem", new Forms.FormError(problem.field(), String.valueOf(problem.getMessage())));
			model.addAttribute("typedName", name);
		}
		return page(model);
	}

	@PostMapping("/users/{userId}/calendar/{id}/revoke")
	View revoke(@PathVariable long id, HttpServletRequest request) {
		String page = "/users/" + Account.current().id() + "/calendar";
		return Forms.submit(request, page, () -> {
			this.ownAccount.revokeAppPassword(Account.current(), id);
			return Next.page(page, "The link no longer works.");
		});
	}

}
