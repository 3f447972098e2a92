package app.contacts.rules;

import java.util.List;
import java.util.Objects;

import org.springframework.beans.DirectFieldAccessor;
import org.springframework.expression.Expression;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.access.expression.WebExpressionAuthorizationManager;
import org.springframework.security.web.access.intercept.AuthorizationFilter;
import org.springframework.security.web.util.matcher.RequestMatcher;
import org.springframework.security.web.util.matcher.RequestMatcherEntry;

/** One {@code <intercept-url>}, as the running filter chain holds it. */
public record UrlRule(RequestMatcher matcher, WebExpressionAuthorizationManager manager) {

	/** Spring offers no getters for its rules, hence the field access. */
	static List<UrlRule> of(SecurityFilterChain chain) {
		return chain.getFilters()
			.stream()
			.filter(AuthorizationFilter.class::isInstance)
			.flatMap((filter) -> ((List<?>) field(((AuthorizationFilter) filter).getAuthorizationManager(), "mappings"))
				.stream())
			.map((mapping) -> (RequestMatcherEntry<?>) mapping)
			.map((mapping) -> new UrlRule(mapping.getRequestMatcher(),
					(WebExpressionAuthorizationManager) mapping.getEntry()))
			.toList();
	}

	static String describe(RequestMatcher matcher) {
		return matcher.toString().replaceAll("PathPattern \\[(\\S+(?: \\S+)?)]", "$1");
	}

	public String pattern() {
		return describe(this.matcher);
	}

	public String expression() {
		return ((Expression) field(this.manager, "expression")).getExpressionString().replaceAll("\\s+", " ");
	}

	private static Object field(Object target, String name) {
		return Objects.requireNonNull(new DirectFieldAccessor(target).getPropertyValue(name));
	}

}
