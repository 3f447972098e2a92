package app.contacts.monitoring;

import java.io.IOException;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;

@Controller
class MonitoringController {

	private final StatusService status;

	private final MetricsService metrics;

	MonitoringController(StatusService status, MetricsService metrics) {
		this.status = status;
		this.metrics = metrics;
	}

	@GetMapping("/admin/server")
	String server(Model model) {
		model.addAttribute("storage", this.status.storage());
		this.status.backups()
			.ifPresent((backups) -> model.addAttribute("backups", backups)
				.addAttribute("freeForBackups", Size.freeAt(backups.directory()))
				.addAttribute("sizes", backups.files().stream().map((file) -> new Size(file.bytes())).toList()));
		return "admin/server";
	}

	@GetMapping("/metrics")
	void metrics(HttpServletRequest request, HttpServletResponse response) throws IOException {
		String text = this.metrics.scrape(request);
		response.setContentType("text/plain;version=0.0.4;charset=UTF-8");
		response.getWriter().write(text);
	}

}
