package app.contacts.rules;

import java.net.InetAddress;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

import jakarta.servlet.http.HttpServletRequest;
import org.springframework.context.ApplicationContext;
import org.springframework.security.authentication.AnonymousAuthenticationToken;
import org.springframework.security.authentication.RememberMeAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.authority.AuthorityUtils;
import org.springframework.security.web.DefaultSecurityFilterChain;
import org.springframework.security.web.FilterChainProxy;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.access.intercept.RequestAuthorizationContext;
import org.springframework.security.web.authentication.www.BasicAuthenticationFilter;
import org.springframework.security.web.firewall.HttpFirewall;
import org.springframework.security.web.firewall.RequestRejectedException;
import org.springframework.stereotype.Service;

import app.contacts.account.Account;
import app.contacts.account.Accounts;
import app.contacts.account.ForAdministrators;
import app.contacts.account.Origin;
import app.contacts.account.Role;
import app.contacts.account.WayIn;
import app.contacts.support.IpAddresses;
import app.contacts.support.Problem;

/** Lists the rules of the running application, and tries its URL rules. */
@Service
public class RuleService {

	private final ApplicationContext context;

	private final Accounts accounts;

	private final HttpFirewall firewall;

	RuleService(ApplicationContext context, Accounts accounts, HttpFirewall firewall) {
		this.context = context;
		this.accounts = accounts;
		this.firewall = firewall;
	}

	/** By the pattern of their {@code <http>}, in the order in which they are tried. */
	@ForAdministrators
	public Map<String, List<UrlRule>> urlRules() {
		Map<String, List<UrlRule>> rules = new LinkedHashMap<>();
		chains().forEach((chain) -> rules
			.put(UrlRule.describe(((DefaultSecurityFilterChain) chain).getRequestMatcher()), UrlRule.of(chain)));
		return rules;
	}

	@ForAdministrators
	public List<MethodRule> methodRules() {
		return MethodRule.in(this.context);
	}

	@ForAdministrators
	public Trial.Outcome attempt(Trial trial) {
		String address = IpAddresses.parse(trial.address().strip())
			.map(InetAddress::getHostAddress)
			.orElseThrow(() -> Problem.invalid("address", "Enter an IP address, such as 127.0.0.1."));
		if (!trial.path().startsWith("/") || trial.path().length() > 2_000) {
			throw Problem.invalid("path", "Enter a path that starts with a slash, such as /admin/users.");
		}
		try {
			HttpServletRequest request = this.firewall.getFirewalledRequest(
					new TrialRequest(trial.method(), trial.path().replaceFirst("(?s)[?#].*", ""), address));
			SecurityFilterChain chain = chains().stream()
				.filter((candidate) -> candidate.matches(request))
				.findFirst()
				.orElseThrow();
			UrlRule rule = UrlRule.of(chain)
				.stream()
				.filter((candidate) -> candidate.matcher().matches(request))
				.findFirst()
				.orElseThrow();
			return decide(rule, request, signIn(trial, chain));
		}
		catch (RequestRejectedException | IllegalArgumentException malformed) {
			return new Trial.Outcome(null, false, "Rejected as malformed (400), before any rule is tried.");
		}
	}

	private static Trial.Outcome decide(UrlRule rule, HttpServletRequest request, Authentication caller) {
		if (allows(rule, request, caller)) {
			return new Trial.Outcome(rule, true, "Allowed. The rules of the service methods behind it still apply.");
		}
		if (caller instanceof AnonymousAuthenticationToken) {
			return new Trial.Outcome(rule, false,
					"Refused, and asked to sign in: no sign-in, a disabled account, or a way in that this path or this account does not take.");
		}
		if (caller instanceof RememberMeAuthenticationToken) {
			return new Trial.Outcome(rule, false, "Refused, and asked for the password.");
		}
		boolean codeWouldDo = caller.getPrincipal() instanceof Account account && account.has(Role.ADMIN)
				&& request.getServletPath().startsWith("/admin")
				&& allows(rule, request, WayIn.PASSWORD_AND_CODE.authenticate(account));
		return new Trial.Outcome(rule, false,
				codeWouldDo ? "Refused, and asked to set up a second factor." : "Refused (403).");
	}

	private static boolean allows(UrlRule rule, HttpServletRequest request, Authentication caller) {
		return rule.manager()
			.authorize(() -> caller,
					new RequestAuthorizationContext(request, rule.matcher().matcher(request).getVariables()))
			.isGranted();
	}

	private Authentication signIn(Trial trial, SecurityFilterChain chain) {
		WayIn way = trial.way();
		Account account = trial.username().isBlank() ? null : this.accounts.named("username", trial.username());
		boolean basic = chain.getFilters().stream().anyMatch(BasicAuthenticationFilter.class::isInstance);
		boolean app = way == WayIn.APP_PASSWORD || way == WayIn.READ_ONLY_APP_PASSWORD;
		if (account == null || !account.enabled() || ((way == WayIn.PASSWORD) ? account.secondFactor() : app != basic)
				|| (way != null && !app && (way == WayIn.OPENID) != (account.origin() == Origin.OPENID))) {
			return new AnonymousAuthenticationToken("trial", "anonymousUser",
					AuthorityUtils.createAuthorityList("ROLE_ANONYMOUS"));
		}
		if (way == null && account.has(Role.ADMIN)) {
			throw Problem.invalid("way", "Nobody can act as an administrator.");
		}
		return (way != null) ? way.authenticate(account)
				: WayIn.actingAs(account, WayIn.PASSWORD.authenticate(Account.current()));
	}

	private List<SecurityFilterChain> chains() {
		return this.context.getBean(FilterChainProxy.class).getFilterChains();
	}

}
