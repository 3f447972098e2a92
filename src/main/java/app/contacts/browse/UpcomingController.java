package app.contacts.browse;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.stream.Collectors;

import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;

import app.contacts.support.Slice;

/** Birthdays and anniversaries, from the server's today on. */
@Controller
class UpcomingController {

	private static final int PAGE = 50;

	private final ListService lists;

	UpcomingController(ListService lists) {
		this.lists = lists;
	}

	@GetMapping("/contacts/birthdays")
	String list(@RequestParam(defaultValue = "") String after, Model model) {
		Slice<Upcoming> page = Slice.of(0, PAGE, (offset, limit) -> this.lists
			.upcoming(LocalDate.now(ZoneId.systemDefault()), Upcoming.Place.parse(after), limit));
		model.addAttribute("months",
				page.items()
					.stream()
					.collect(Collectors.groupingBy((date) -> date.date().withDayOfMonth(1), LinkedHashMap::new,
							Collectors.toList())));
		model.addAttribute("next", (page.next() != null) ? page.items().get(PAGE - 1).place() : null)
			.addAttribute("paged", !after.isEmpty());
		return "browse/birthdays";
	}

}
