package app.contacts.carddav;

import java.io.IOException;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;
import org.springframework.security.web.util.UrlUtils;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;

import app.contacts.account.AppPassword;
import app.contacts.carddav.device.DeviceChoices;
import app.contacts.carddav.device.DeviceService;
import app.contacts.carddav.device.GroupStyle;
import app.contacts.carddav.device.LastSyncService;
import app.contacts.support.Problem;
import app.contacts.web.Forms;

/** The page "Connect a device". */
@Controller
@RequestMapping("/users/{userId}/devices")
class DeviceController {

	private final DeviceService devices;

	private final LastSyncService lastSyncs;

	DeviceController(DeviceService devices, LastSyncService lastSyncs) {
		this.lastSyncs = lastSyncs;
		this.devices = devices;
	}

	@GetMapping
	String page(HttpServletRequest request, Model model) {
		model.addAttribute("address", UrlUtils.buildFullRequestUrl(request.getScheme(), request.getServerName(),
				request.getServerPort(), request.getContextPath() + "/dav/", null));
		model.addAttribute("encrypted", request.getScheme().equals("https"));
		model.addAttribute("lastSyncs", this.lastSyncs.list());
		return "carddav/devices";
	}

	/**
	 * Answers with the page or the profile itself, so that the secret never enters the
	 * session.
	 */
	@PostMapping
	@Nullable String createPassword(@RequestParam String name, @RequestParam(defaultValue = "false") boolean readOnly,
			@RequestParam(defaultValue = "false") boolean allContacts,
			@RequestParam(defaultValue = "UNKNOWN") GroupStyle groups,
			@RequestParam(defaultValue = "false") boolean profile, HttpServletRequest request,
			HttpServletResponse response, Model model) throws IOException {
		try {
			AppPassword.Issued issued = this.devices.connect(name, readOnly, new DeviceChoices(allContacts, groups));
			if (profile) {
				AppleProfile.send(request, response, name, issued.secret());
				return null;
			}
			model.addAttribute("issued", issued);
		}
		catch (Problem problem) {
			response.setStatus(problem.status().value());
			model.addAttribute("problem", new Forms.FormError(problem.field(), String.valueOf(problem.getMessage())));
			model.addAttribute("typedName", name).addAttribute("readOnly", readOnly);
			model.addAttribute("allContacts", allContacts).addAttribute("groups", groups.name());
		}
		return page(request, model);
	}

}
