package app.contacts.signin;

import java.io.IOException;
import java.util.Set;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.web.filter.OncePerRequestFilter;

import app.contacts.account.Account;
import app.contacts.audit.Actor;
import app.contacts.web.Requests;

/** Lets someone with a temporary password do nothing but replace it. */
public final class PasswordChangeFilter extends OncePerRequestFilter {

	@Override
	protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
			throws ServletException, IOException {
		Authentication caller = SecurityContextHolder.getContext().getAuthentication();
		if (caller != null && caller.getPrincipal() instanceof Account account && account.mustChangePassword()
				&& Actor.administratorBehind(caller).isEmpty()) {
			String form = "/users/" + account.id() + "/password";
			if (!Set.of(form, "/login", "/login/code").contains(Requests.path(request))) {
				response.sendRedirect(request.getContextPath() + form);
				return;
			}
		}
		chain.doFilter(request, response);
	}

}
