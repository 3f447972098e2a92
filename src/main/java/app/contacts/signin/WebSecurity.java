package app.contacts.signin;

import java.util.Set;

import jakarta.servlet.http.HttpServletRequest;
import org.springframework.http.HttpHeaders;
import org.springframework.security.core.Authentication;
import org.springframework.security.web.util.UrlUtils;

import app.contacts.account.Account;
import app.contacts.account.WayIn;

/** The bean {@code @webSecurity} of the URL rules. */
public final class WebSecurity {

	private static final Set<String> SAFE_METHODS = Set.of("GET", "HEAD", "OPTIONS", "PROPFIND", "REPORT");

	/**
	 * For HTTP Basic: a write needs a password that may write, and must not come from
	 * another site's page, because a browser replays Basic credentials by itself.
	 */
	public boolean check(Authentication authentication, HttpServletRequest request) {
		return isSafe(request) || (!WayIn.isReadOnly(authentication) && isSameOrigin(request));
	}

	/** The rule's pattern lets only digits through, so the conversion cannot fail. */
	public boolean checkUserId(Authentication authentication, long userId) {
		return authentication.getPrincipal() instanceof Account account && account.id() == userId;
	}

	static boolean isSafe(HttpServletRequest request) {
		return SAFE_METHODS.contains(request.getMethod());
	}

	static boolean isSameOrigin(HttpServletRequest request) {
		String site = request.getHeader("Sec-Fetch-Site");
		if (site != null && !Set.of("same-origin", "none").contains(site)) {
			return false;
		}
		String origin = request.getHeader(HttpHeaders.ORIGIN);
		return origin == null || origin.equalsIgnoreCase(UrlUtils.buildFullRequestUrl(request.getScheme(),
				request.getServerName(), request.getServerPort(), "", null));
	}

}
