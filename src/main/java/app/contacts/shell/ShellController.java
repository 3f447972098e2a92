package app.contacts.shell;

import java.util.Map;

import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.View;

import app.contacts.support.Problem;
import app.contacts.web.Forms;

@Controller
class ShellController {

	private final HealthService health;

	ShellController(HealthService health) {
		this.health = health;
	}

	@GetMapping("/")
	View home() {
		return Forms.redirect("/contacts");
	}

	@GetMapping("/favicon.ico")
	View icon() {
		return Forms.redirect("/assets/icon.svg");
	}

	@GetMapping("/health")
	ResponseEntity<Map<String, String>> health() {
		boolean up = this.health.databaseAnswers();
		return ResponseEntity.status(up ? HttpStatus.OK : HttpStatus.SERVICE_UNAVAILABLE)
			.contentType(MediaType.APPLICATION_JSON)
			.body(Map.of("status", up ? "UP" : "DOWN"));
	}

	/**
	 * Reached only by the container's error dispatch; the URL rules deny it to requests.
	 */
	@RequestMapping("/error")
	void error(HttpServletRequest request) {
		HttpStatus status = (request.getAttribute(RequestDispatcher.ERROR_STATUS_CODE) instanceof Integer code)
				? HttpStatus.resolve(code) : null;
		if (status == null || status == HttpStatus.NOT_FOUND) {
			throw Problem.notFound();
		}
		throw new Problem(status,
				status.is4xxClientError() ? "The address, the method or a header of this request is malformed."
						: "Something went wrong on our side.");
	}

}
