package app.contacts.account;

import java.util.List;
import java.util.stream.Stream;

import org.springframework.security.authentication.AbstractAuthenticationToken;
import org.springframework.security.authentication.RememberMeAuthenticationToken;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.GrantedAuthority;
import org.springframework.security.core.authority.AuthorityUtils;
import org.springframework.security.core.authority.FactorGrantedAuthority;
import org.springframework.security.web.authentication.switchuser.SwitchUserFilter;
import org.springframework.security.web.authentication.switchuser.SwitchUserGrantedAuthority;

/** How someone proved who they are, and the authorities that rules see for it. */
public enum WayIn {

	PASSWORD("Password", FactorGrantedAuthority.PASSWORD_AUTHORITY),

	PASSWORD_AND_CODE("Password and one-time code", FactorGrantedAuthority.PASSWORD_AUTHORITY, "FACTOR_TOTP"),

	REMEMBERED("Remember-me cookie"),

	APP_PASSWORD("App password", "SCOPE_write"),

	READ_ONLY_APP_PASSWORD("Read-only app password", "SCOPE_read"),

	OPENID("OpenID provider", FactorGrantedAuthority.AUTHORIZATION_CODE_AUTHORITY);

	private final String label;

	@SuppressWarnings("ImmutableEnumChecker")
	private final List<String> authorities;

	WayIn(String label, String... authorities) {
		this.label = label;
		this.authorities = List.of(authorities);
	}

	public String label() {
		return this.label;
	}

	public static boolean isReadOnly(Authentication authentication) {
		return READ_ONLY_APP_PASSWORD.wasTakenBy(authentication);
	}

	/** How a browser signed in. */
	public static WayIn of(Authentication authentication) {
		if (authentication instanceof RememberMeAuthenticationToken) {
			return REMEMBERED;
		}
		return Stream.of(OPENID, PASSWORD_AND_CODE)
			.filter((way) -> way.wasTakenBy(authentication))
			.findFirst()
			.orElse(PASSWORD);
	}

	/**
	 * What the URL rules can require of administrators. An OpenID provider answers for
	 * its own.
	 */
	public static boolean hasSecondFactor(Authentication authentication) {
		return PASSWORD_AND_CODE.wasTakenBy(authentication) || OPENID.wasTakenBy(authentication);
	}

	private boolean wasTakenBy(Authentication authentication) {
		return AuthorityUtils.authorityListToSet(authentication.getAuthorities()).containsAll(this.authorities);
	}

	/** The account, signed in this way. */
	public AbstractAuthenticationToken authenticate(Account account) {
		List<GrantedAuthority> authorities = account.getAuthorities();
		if (this == REMEMBERED) {
			// The key matters only while a cookie is being checked.
			return new RememberMeAuthenticationToken(name(), account, authorities);
		}
		authorities.addAll(AuthorityUtils.createAuthorityList(this.authorities));
		return UsernamePasswordAuthenticationToken.authenticated(account, null, authorities);
	}

	/** The account while an administrator acts as it, as SwitchUserFilter builds it. */
	public static AbstractAuthenticationToken actingAs(Account account, Authentication administrator) {
		List<GrantedAuthority> authorities = account.getAuthorities();
		authorities.add(new SwitchUserGrantedAuthority(SwitchUserFilter.ROLE_PREVIOUS_ADMINISTRATOR, administrator));
		return UsernamePasswordAuthenticationToken.authenticated(account, null, authorities);
	}

}
