package app.contacts.oidc;

import java.io.IOException;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.security.web.servlet.util.matcher.PathPatternRequestMatcher;
import org.springframework.security.web.util.matcher.OrRequestMatcher;
import org.springframework.security.web.util.matcher.RequestMatcher;
import org.springframework.web.filter.OncePerRequestFilter;

import app.contacts.signin.FormSignIn;

/**
 * Leads back to the sign-in page while the provider is down. The stock filters answer
 * 500.
 */
final class ProviderGuard extends OncePerRequestFilter {

	private static final Logger log = LoggerFactory.getLogger(ProviderGuard.class);

	private final Provider provider;

	ProviderGuard(Provider provider) {
		this.provider = provider;
	}

	/** The way to the provider, and the way back. */
	static RequestMatcher requests() {
		return new OrRequestMatcher(PathPatternRequestMatcher.pathPattern("/oauth2/authorization/" + Provider.ID),
				PathPatternRequestMatcher.pathPattern(Provider.CALLBACK));
	}

	@Override
	protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
			throws ServletException, IOException {
		// The code flow is all GET, so no stranger's form is ever read here.
		if (!request.getMethod().equals("GET")) {
			response.sendRedirect(request.getContextPath() + "/login");
			return;
		}
		try {
			this.provider.findByRegistrationId(Provider.ID);
		}
		catch (Provider.Failure failure) {
			log.warn("Nobody can sign in at the OpenID provider. {}", failure.getMessage());
			FormSignIn.refuse(request, response,
					"The company's sign-in cannot be reached. Try again later; local accounts still work.");
			return;
		}
		chain.doFilter(request, response);
	}

}
