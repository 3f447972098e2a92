package app.contacts.signin;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.security.authorization.AuthorizationDeniedException;
import org.springframework.security.authorization.ExpressionAuthorizationDecision;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.web.access.AccessDeniedHandler;
import org.springframework.security.web.csrf.CsrfException;

import app.contacts.account.Account;
import app.contacts.account.Role;
import app.contacts.account.WayIn;
import app.contacts.settings.Settings;
import app.contacts.support.Problem;
import app.contacts.web.ClientAddressFilter;
import app.contacts.web.ErrorPages;
import app.contacts.web.Requests;

/** Tells someone whom a URL rule refused what would have to be different. */
public final class Refusals implements AccessDeniedHandler {

	private final Settings settings;

	private final ErrorPages errors;

	public Refusals(Settings settings, ErrorPages errors) {
		this.settings = settings;
		this.errors = errors;
	}

	@Override
	public void handle(HttpServletRequest request, HttpServletResponse response, AccessDeniedException refusal) {
		String rule = (refusal instanceof AuthorizationDeniedException denied
				&& denied.getAuthorizationResult() instanceof ExpressionAuthorizationDecision decision)
						? decision.getExpression().getExpressionString() : "";
		if (lacksOnlyASecondFactor(request, rule) && !Requests.path(request).startsWith("/api/")) {
			this.errors.recordRefusal(request);
			response.setStatus(HttpStatus.FOUND.value());
			response.setHeader(HttpHeaders.LOCATION,
					request.getContextPath() + "/users/" + Account.current().id() + "/second-factor?required");
			return;
		}
		this.errors.send(request, response, new Problem(HttpStatus.FORBIDDEN, reason(request, refusal, rule)));
	}

	private boolean lacksOnlyASecondFactor(HttpServletRequest request, String rule) {
		Authentication caller = SecurityContextHolder.getContext().getAuthentication();
		return rule.contains("adminSecondFactor") && this.settings.adminSecondFactor() && caller != null
				&& caller.getPrincipal() instanceof Account account && account.has(Role.ADMIN)
				&& !WayIn.hasSecondFactor(caller) && this.settings.isAdminAddress(request.getRemoteAddr());
	}

	private String reason(HttpServletRequest request, AccessDeniedException refusal, String rule) {
		Authentication caller = SecurityContextHolder.getContext().getAuthentication();
		if (refusal instanceof CsrfException || caller == null || !(caller.getPrincipal() instanceof Account account)) {
			return "This form has expired, or it came from another site. Go back, reload the page and try again.";
		}
		if (!WebSecurity.isSafe(request) && WayIn.isReadOnly(caller)) {
			return "This app password is read-only.";
		}
		if (!WebSecurity.isSafe(request) && !WebSecurity.isSameOrigin(request)) {
			return "A change cannot come from a page of another origin.";
		}
		boolean staff = account.has(Role.ADMIN) || account.has(Role.AUDITOR);
		if (staff && rule.contains("hasIpAddress") && !this.settings.isAdminAddress(request.getRemoteAddr())) {
			return "Administration is open only from the admin network, and " + (request.getRemoteAddr()
				.equals(ClientAddressFilter.UNKNOWN)
						? "your request came through a proxy that is not in contacts.trusted-proxies, or that does not name you."
						: "your address " + request.getRemoteAddr() + " is outside it.");
		}
		if (lacksOnlyASecondFactor(request, rule)) {
			return "Administrators need a second factor here, which the API cannot ask for. Use the pages.";
		}
		return (refusal instanceof AuthorizationDeniedException) ? "This address is not open to your account."
				: "You do not have the permission that this needs.";
	}

}
