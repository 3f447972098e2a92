package app.contacts.account;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

import org.springframework.security.access.AccessDeniedException;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.GrantedAuthority;
import org.springframework.security.core.authority.SimpleGrantedAuthority;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.userdetails.UserDetails;

import app.contacts.support.Problem;

/**
 * A user, and the {@code principal} of every rule. Its id is also the id of its SID.
 *
 * @param stamp a random value that changes when existing sign-ins must end
 * @param secondFactor whether signing in takes a one-time code as well as the password
 */
public record Account(long id, String username, String stamp, boolean enabled, boolean mustChangePassword,
		Set<Role> roles, List<Group> groups, Origin origin, boolean secondFactor) implements UserDetails {

	/** The authority that every signed-in user has. */
	public static final String EVERYONE = "EVERYONE";

	private static final Pattern USERNAME = Pattern.compile("[a-z0-9][a-z0-9._@-]{0,63}");

	/** A local account. */
	public Account(long id, String username, String stamp, boolean enabled, boolean mustChangePassword, Set<Role> roles,
			List<Group> groups) {
		this(id, username, stamp, enabled, mustChangePassword, roles, groups, Origin.LOCAL, false);
	}

	/** The signed-in user, or the one that an administrator is acting as. */
	public static Account current() {
		Authentication authentication = SecurityContextHolder.getContext().getAuthentication();
		if (authentication != null && authentication.getPrincipal() instanceof Account account) {
			return account;
		}
		throw new AccessDeniedException("Nobody is signed in");
	}

	/** The stored spelling of a username; empty if no account could have it. */
	public static Optional<String> normalize(String typed) {
		return Optional.of(typed.strip().toLowerCase(Locale.ROOT)).filter(USERNAME.asMatchPredicate());
	}

	/** The name under which rules compare an account with {@code authentication.name}. */
	public String name() {
		return this.username;
	}

	/** Refuses to change a part that a directory or a provider keeps. */
	public void requireLocal(String part) {
		if (!this.origin.isLocal()) {
			throw Problem.conflict(
					"The " + part + " of " + this.username + " can only be changed in " + this.origin.source() + ".");
		}
	}

	public boolean has(Role role) {
		return this.roles.contains(role);
	}

	@Override
	public List<GrantedAuthority> getAuthorities() {
		List<GrantedAuthority> authorities = new ArrayList<>();
		this.roles.forEach((role) -> authorities.add(new SimpleGrantedAuthority("ROLE_" + role)));
		this.groups.forEach((group) -> authorities.add(new SimpleGrantedAuthority(group.authority())));
		authorities.add(new SimpleGrantedAuthority(EVERYONE));
		return authorities;
	}

	/**
	 * Remember-me cookies are signed with this. The password hash stays out of sessions.
	 */
	@Override
	public String getPassword() {
		return this.stamp;
	}

	@Override
	public String getUsername() {
		return this.username;
	}

	@Override
	public boolean isEnabled() {
		return this.enabled;
	}

	@Override
	public String toString() {
		return this.username;
	}

}
