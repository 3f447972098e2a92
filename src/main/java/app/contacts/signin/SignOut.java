package app.contacts.signin;

import java.io.IOException;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import org.jspecify.annotations.Nullable;
import org.springframework.security.core.Authentication;
import org.springframework.security.web.authentication.logout.LogoutSuccessHandler;

/**
 * Ends the session, and has the sign-in page lead on to the provider's sign-out. The
 * stock handler redirects there, which {@code form-action 'self'} makes a browser block.
 */
public final class SignOut implements LogoutSuccessHandler {

	/** The session attribute that holds the address of the provider's sign-out. */
	public static final String ONWARDS = "providerSignOut";

	/** The same, once the user has signed out here. */
	static final String PENDING = "signOutAt";

	@Override
	public void onLogoutSuccess(HttpServletRequest request, HttpServletResponse response,
			@Nullable Authentication authentication) throws IOException {
		HttpSession session = request.getSession(false);
		if (session != null) {
			Object onwards = session.getAttribute(ONWARDS);
			session.invalidate();
			if (onwards != null) {
				request.getSession().setAttribute(PENDING, onwards);
			}
		}
		response.sendRedirect(request.getContextPath() + "/login?signedOut");
	}

}
