package app.contacts.admin;

import java.time.LocalDate;

import org.jspecify.annotations.Nullable;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;

import app.contacts.audit.Action;
import app.contacts.audit.AuditFilter;
import app.contacts.support.Slice;

@Controller
class AuditController {

	private static final int PAGE = 50;

	private final AuditService audit;

	AuditController(AuditService audit) {
		this.audit = audit;
	}

	@GetMapping("/admin/audit")
	String list(@RequestParam(defaultValue = "") String user, @RequestParam(required = false) @Nullable Action action,
			@RequestParam(required = false) @DateTimeFormat(pattern = "uuuu-MM-dd") @Nullable LocalDate from,
			@RequestParam(required = false) @DateTimeFormat(pattern = "uuuu-MM-dd") @Nullable LocalDate to,
			@RequestParam(defaultValue = "9223372036854775807") long before, Model model) {
		AuditFilter filter = new AuditFilter(user, action, from, to, before);
		Slice<AuditService.Line> page = Slice.of(0, PAGE, (offset, limit) -> this.audit.list(filter, limit));
		model.addAttribute("page", page).addAttribute("filter", filter).addAttribute("actions", Action.values());
		return "admin/audit";
	}

}
