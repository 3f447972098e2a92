package app.contacts.rules;

import org.jspecify.annotations.Nullable;

import app.contacts.account.WayIn;

/**
 * A request to try the URL rules on. None of it is ever parsed as an expression.
 *
 * @param username empty for someone who is not signed in
 * @param way how they signed in; null for the caller acting as them
 */
public record Trial(String username, @Nullable WayIn way, String address, String method, String path) {

	/**
	 * What would happen.
	 *
	 * @param rule the first rule that matches; null if the request gets no further than
	 * the firewall
	 */
	public record Outcome(@Nullable UrlRule rule, boolean allowed, String text) {
	}

}
