package app.contacts.signin;

import java.time.Duration;
import java.util.Optional;

import jakarta.servlet.http.HttpServletRequest;
import org.springframework.security.authentication.AbstractAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.DeferredSecurityContext;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.web.context.HttpSessionSecurityContextRepository;

import app.contacts.account.Account;
import app.contacts.account.Accounts;
import app.contacts.account.Origin;
import app.contacts.account.Role;
import app.contacts.account.WayIn;
import app.contacts.audit.Actor;
import app.contacts.settings.Settings;

/**
 * Reads the account again for every request. The stock repository keeps the roles and
 * groups that someone had at sign-in for as long as their session lasts.
 */
public class FreshSecurityContexts extends HttpSessionSecurityContextRepository {

	/** Only a sign-in at the provider shows that someone has not left. */
	private static final Duration PROVIDER_VOUCHES_FOR = Duration.ofHours(12);

	private final Accounts accounts;

	private final Settings settings;

	public FreshSecurityContexts(Accounts accounts, Settings settings) {
		this.accounts = accounts;
		this.settings = settings;
	}

	@Override
	public DeferredSecurityContext loadDeferredContext(HttpServletRequest request) {
		Authentication stored = super.loadDeferredContext(request).get().getAuthentication();
		Optional<Authentication> fresh = (stored != null) ? refresh(stored, request) : Optional.empty();
		if (stored != null && fresh.isEmpty()) {
			request.getSession().invalidate();
		}
		SecurityContext context = generateNewContext();
		context.setAuthentication(fresh.orElse(null));
		return new DeferredSecurityContext() {

			@Override
			public SecurityContext get() {
				return context;
			}

			@Override
			public boolean isGenerated() {
				return fresh.isEmpty();
			}

		};
	}

	private Optional<Authentication> refresh(Authentication stored, HttpServletRequest request) {
		Optional<Account> current = (stored.getPrincipal() instanceof Account earlier)
				? this.accounts.find(earlier.username())
					.filter((now) -> now.enabled() && now.stamp().equals(earlier.stamp()))
				: Optional.empty();
		Optional<Authentication> administrator = Actor.administratorBehind(stored);
		// Not for the user whom an administrator acts as, who need not have signed in.
		if (administrator.isEmpty() && current.filter(this::mustSignInAgain).isPresent()) {
			return Optional.empty();
		}
		WayIn way = WayIn.of(stored);
		Optional<AbstractAuthenticationToken> fresh = current.flatMap((account) -> administrator.isPresent()
				? stillActing(account, administrator.get(), request) : Optional.of(way.authenticate(account)));
		return fresh.map((token) -> {
			token.setDetails(new SignInDetails(request));
			return token;
		});
	}

	private boolean mustSignInAgain(Account account) {
		return account.origin() == Origin.OPENID && !this.accounts.signedInWithin(account, PROVIDER_VOUCHES_FOR);
	}

	/** Acting as someone lasts only while it could begin. */
	private Optional<AbstractAuthenticationToken> stillActing(Account account, Authentication administrator,
			HttpServletRequest request) {
		return refresh(administrator, request)
			.filter((admin) -> admin.getPrincipal() instanceof Account real && real.has(Role.ADMIN))
			.filter((admin) -> !account.has(Role.ADMIN) && this.settings.isAdminAddress(request.getRemoteAddr()))
			.filter((admin) -> !this.settings.adminSecondFactor() || WayIn.hasSecondFactor(admin))
			.map((admin) -> WayIn.actingAs(account, admin));
	}

}
