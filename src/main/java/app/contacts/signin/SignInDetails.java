package app.contacts.signin;

import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import org.springframework.security.authentication.AuthenticationDetailsSource;
import org.springframework.security.web.authentication.WebAuthenticationDetails;
import org.springframework.web.util.WebUtils;

import app.contacts.support.Texts;

/** Where a request came from, and the browser's mark of an earlier sign-in. */
public final class SignInDetails extends WebAuthenticationDetails {

	static final String DEVICE_COOKIE = "known-device";

	private static final long serialVersionUID = 1;

	private final String device;

	public SignInDetails(HttpServletRequest request) {
		super(request.getRemoteAddr(), null);
		Cookie cookie = WebUtils.getCookie(request, DEVICE_COOKIE);
		this.device = (cookie != null) ? Texts.line(cookie.getValue(), 200) : "";
	}

	String device() {
		return this.device;
	}

	/** For {@code authentication-details-source-ref}. */
	public static final class Source implements AuthenticationDetailsSource<HttpServletRequest, SignInDetails> {

		@Override
		public SignInDetails buildDetails(HttpServletRequest request) {
			return new SignInDetails(request);
		}

	}

}
