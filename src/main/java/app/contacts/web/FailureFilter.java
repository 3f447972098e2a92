package app.contacts.web;

import java.io.IOException;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Catches what fails outside a controller, such as loading a session with no database.
 */
public final class FailureFilter extends OncePerRequestFilter {

	private final ErrorPages errors;

	public FailureFilter(ErrorPages errors) {
		this.errors = errors;
	}

	@Override
	protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain) {
		try {
			chain.doFilter(request, response);
		}
		catch (ServletException | IOException | RuntimeException failure) {
			this.errors.send(request, response, failure);
		}
	}

}
