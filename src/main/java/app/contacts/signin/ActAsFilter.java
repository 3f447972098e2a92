package app.contacts.signin;

import jakarta.servlet.http.HttpServletRequest;
import org.springframework.security.core.Authentication;
import org.springframework.security.web.authentication.switchuser.SwitchUserFilter;

import app.contacts.account.AccountAdminService;

/**
 * "Act as". The stock filter checks no permission and takes any target; here the target
 * comes from a guarded service method, which also writes the audit record.
 */
public final class ActAsFilter extends SwitchUserFilter {

	private final AccountAdminService administration;

	public ActAsFilter(AccountAdminService administration) {
		this.administration = administration;
		setUserDetailsService(administration::beginActingAs);
		setSwitchUserUrl("/admin/act-as");
		setExitUserUrl("/stop-acting");
		setTargetUrl("/contacts");
	}

	@Override
	protected Authentication attemptExitUser(HttpServletRequest request) {
		// The stock filter also calls this on the way in.
		if (requiresExitUser(request)) {
			this.administration.endActing();
		}
		return super.attemptExitUser(request);
	}

}
