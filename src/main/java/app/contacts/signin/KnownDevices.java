package app.contacts.signin;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.time.Duration;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseCookie;
import org.springframework.stereotype.Component;

import app.contacts.account.Account;
import app.contacts.database.Installation;
import app.contacts.support.Secrets;

/**
 * Marks a browser in which a user has signed in. Its wrong passwords are counted apart,
 * so a stranger on the same network cannot make that user wait. The mark is signed with
 * the account's stamp: whoever knew a former password keeps no allowance of guesses.
 */
@Component
public class KnownDevices {

	private final String key;

	KnownDevices(Installation installation) {
		this.key = installation.key("device-key");
	}

	void mark(Account account, HttpServletRequest request, HttpServletResponse response) {
		String id = Secrets.random();
		response.addHeader(HttpHeaders.SET_COOKIE,
				ResponseCookie.from(SignInDetails.DEVICE_COOKIE, id + "." + signature(account, id))
					.path(request.getContextPath() + "/")
					.maxAge(Duration.ofDays(365))
					.httpOnly(true)
					.secure(request.isSecure())
					.sameSite("Lax")
					.build()
					.toString());
	}

	boolean isKnown(Account account, String cookie) {
		String[] parts = cookie.split("\\.", 2);
		return parts.length == 2 && MessageDigest.isEqual(parts[1].getBytes(StandardCharsets.UTF_8),
				signature(account, parts[0]).getBytes(StandardCharsets.UTF_8));
	}

	private String signature(Account account, String id) {
		return Secrets.sign(this.key, account.username() + " " + account.stamp() + " " + id);
	}

}
