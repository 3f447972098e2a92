package app.contacts.audit;

import java.util.Objects;
import java.util.Optional;

import org.jspecify.annotations.Nullable;
import org.springframework.security.authentication.AnonymousAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.web.authentication.WebAuthenticationDetails;
import org.springframework.security.web.authentication.switchuser.SwitchUserGrantedAuthority;

/**
 * Who really did something.
 *
 * @param username empty for a stranger or the application itself
 * @param actingAs the user that an administrator was acting as, or empty
 */
public record Actor(String username, String actingAs, String address) {

	public static Actor current() {
		return of(SecurityContextHolder.getContext().getAuthentication());
	}

	public static Actor of(@Nullable Authentication authentication) {
		if (authentication == null) {
			return new Actor("", "", "");
		}
		String address = (authentication.getDetails() instanceof WebAuthenticationDetails details)
				? Objects.requireNonNullElse(details.getRemoteAddress(), "") : "";
		String name = (authentication instanceof AnonymousAuthenticationToken) ? "" : authentication.getName();
		return administratorBehind(authentication).map((admin) -> new Actor(admin.getName(), name, address))
			.orElseGet(() -> new Actor(name, "", address));
	}

	/** The administrator's own sign-in, while they act as someone else. */
	public static Optional<Authentication> administratorBehind(Authentication authentication) {
		return authentication.getAuthorities()
			.stream()
			.filter(SwitchUserGrantedAuthority.class::isInstance)
			.map((authority) -> ((SwitchUserGrantedAuthority) authority).getSource())
			.findFirst();
	}

	public String label() {
		return this.actingAs.isEmpty() ? this.username : this.username + " as " + this.actingAs;
	}

}
