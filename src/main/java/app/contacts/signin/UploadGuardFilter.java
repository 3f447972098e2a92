package app.contacts.signin;

import java.io.IOException;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.web.filter.OncePerRequestFilter;

import app.contacts.web.FormFilter;
import app.contacts.web.SizeLimitFilter;

/**
 * Looking for a form's CSRF token reads the whole form and stores its files, so a
 * stranger may send no file and little text.
 */
public final class UploadGuardFilter extends OncePerRequestFilter {

	@Override
	protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
			throws ServletException, IOException {
		if (SecurityContextHolder.getContext().getAuthentication() == null) {
			if (SizeLimitFilter.isMultipart(request) || request.getContentLengthLong() > FormFilter.SMALL_FORM_BYTES) {
				response.sendRedirect(request.getContextPath() + "/login");
				return;
			}
			FormFilter.expectSmallForm(request);
		}
		chain.doFilter(request, response);
	}

}
