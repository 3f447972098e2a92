package app.contacts.account;

import java.util.Optional;

import org.springframework.security.access.AccessDeniedException;
import org.springframework.security.authentication.AbstractAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.context.SecurityContextImpl;

import app.contacts.audit.Actor;

/** The sign-in that started work in the background, which may have ended since. */
public record LastingSignIn(Authentication signIn, Accounts accounts) {

	/** Puts it on this thread with today's groups, or refuses. */
	public void assume() {
		Account account = stillValid(this.signIn);
		Optional<Authentication> administrator = Actor.administratorBehind(this.signIn);
		if (administrator.isPresent() && !stillValid(administrator.get()).has(Role.ADMIN)) {
			throw new AccessDeniedException("No longer an administrator");
		}
		// The weakest way in, since the run needs no more.
		AbstractAuthenticationToken fresh = administrator.map((admin) -> WayIn.actingAs(account, admin))
			.orElseGet(() -> WayIn.REMEMBERED.authenticate(account));
		fresh.setDetails(this.signIn.getDetails());
		SecurityContextHolder.setContext(new SecurityContextImpl(fresh));
	}

	private Account stillValid(Authentication earlier) {
		return this.accounts.find(earlier.getName())
			.filter((now) -> now.enabled() && earlier.getPrincipal() instanceof Account then
					&& now.stamp().equals(then.stamp()))
			.orElseThrow(() -> new AccessDeniedException("The sign-in has ended"));
	}

}
