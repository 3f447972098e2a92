package app.contacts.notice;

import jakarta.servlet.http.HttpServletRequest;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.View;

import app.contacts.web.Forms;

@Controller
class NoticeController {

	private final NoticeService notices;

	NoticeController(NoticeService notices) {
		this.notices = notices;
	}

	@PostMapping("/notices/dismiss")
	View dismiss(@RequestParam long upTo, @RequestParam(defaultValue = "false") boolean alike,
			HttpServletRequest request) {
		this.notices.dismiss(upTo, alike);
		return Forms.redirect(Forms.returnPath(request, "/contacts"));
	}

}
