package app.contacts.signin;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.time.Duration;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseCookie;
import org.springframework.stereotype.Component;

import app.contacts.database.Installation;
import app.contacts.support.Secrets;

/**
 * Marks a browser in which a user has signed in. Its wrong passwords are counted apart,
 * so a stranger on the same network cannot make that user wait.
 */
@Component
public class KnownDevices {

	private final String key;

	KnownDevices(Installation installation) {
		this.key = installation.key("device-key");
	}

	void mark(String username, HttpServletRequest request, HttpServletResponse response) {
		String id = Secrets.random();
		response.addHeader(HttpHeaders.SET_COOKIE,
				ResponseCookie.from(SignInDetails.DEVICE_COOKIE, id + "." + signature(username, id))
					.path(request.getContextPath() + "/")
					.maxAge(Duration.ofDays(365))
					.httpOnly(true)
					.secure(request.isSecure())
					.sameSite("Lax")
					.build()
					.toString());
	}

	boolean isKnown(String username, String cookie) {
		String[] parts = cookie.split("\\.", 2);
		return parts.length == 2 && MessageDigest.isEqual(parts[1].getBytes(StandardCharsets.UTF_8),
				signature(username, parts[0]).getBytes(StandardCharsets.UTF_8));
	}

	private String signature(String username, String id) {
		return Secrets.sign(this.key, username + " " + id);
	}

}
