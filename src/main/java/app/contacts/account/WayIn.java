package app.contacts.account;

import java.util.List;

import org.springframework.security.authentication.AbstractAuthenticationToken;
import org.springframework.security.authentication.RememberMeAuthenticationToken;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.GrantedAuthority;
import org.springframework.security.core.authority.AuthorityUtils;
import org.springframework.security.core.authority.FactorGrantedAuthority;
import org.springframework.security.core.authority.SimpleGrantedAuthority;
import org.springframework.security.web.authentication.switchuser.SwitchUserFilter;
import org.springframework.security.web.authentication.switchuser.SwitchUserGrantedAuthority;

/** How someone proved who they are, and the authority that rules see for it. */
public enum WayIn {

	PASSWORD("Password", FactorGrantedAuthority.PASSWORD_AUTHORITY),

	REMEMBERED("Remember-me cookie", ""),

	APP_PASSWORD("App password", "SCOPE_write"),

	READ_ONLY_APP_PASSWORD("Read-only app password", "SCOPE_read"),

	OPENID("OpenID provider", FactorGrantedAuthority.AUTHORIZATION_CODE_AUTHORITY);

	private final String label;

	private final String authority;

	WayIn(String label, String authority) {
		this.label = label;
		this.authority = authority;
	}

	public String label() {
		return this.label;
	}

	public static boolean isReadOnly(Authentication authentication) {
		return AuthorityUtils.authorityListToSet(authentication.getAuthorities())
			.contains(READ_ONLY_APP_PASSWORD.authority);
	}

	/** The account, signed in this way. */
	public AbstractAuthenticationToken authenticate(Account account) {
		List<GrantedAuthority> authorities = account.getAuthorities();
		if (this == REMEMBERED) {
			// The key matters only while a cookie is being checked.
			return new RememberMeAuthenticationToken(name(), account, authorities);
		}
		authorities.add(new SimpleGrantedAuthority(this.authority));
		return UsernamePasswordAuthenticationToken.authenticated(account, null, authorities);
	}

	/** The account while an administrator acts as it, as SwitchUserFilter builds it. */
	public static AbstractAuthenticationToken actingAs(Account account, Authentication administrator) {
		List<GrantedAuthority> authorities = account.getAuthorities();
		authorities.add(new SwitchUserGrantedAuthority(SwitchUserFilter.ROLE_PREVIOUS_ADMINISTRATOR, administrator));
		return UsernamePasswordAuthenticationToken.authenticated(account, null, authorities);
	}

}
