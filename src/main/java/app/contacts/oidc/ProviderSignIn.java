package app.contacts.oidc;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Optional;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.core.context.SecurityContextImpl;
import org.springframework.security.oauth2.core.OAuth2AuthenticationException;
import org.springframework.security.oauth2.core.oidc.user.OidcUser;
import org.springframework.security.web.authentication.AuthenticationFailureHandler;
import org.springframework.security.web.authentication.AuthenticationSuccessHandler;
import org.springframework.security.web.savedrequest.RequestCache;
import org.springframework.security.web.savedrequest.SavedRequest;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;
import org.springframework.web.util.UriUtils;

import app.contacts.account.Account;
import app.contacts.account.Origin;
import app.contacts.account.WayIn;
import app.contacts.audit.Action;
import app.contacts.audit.Actor;
import app.contacts.audit.AuditLog;
import app.contacts.audit.Event;
import app.contacts.outside.Mirror;
import app.contacts.outside.OutsidePerson;
import app.contacts.settings.OidcSettings;
import app.contacts.signin.FormSignIn;
import app.contacts.signin.FreshSecurityContexts;
import app.contacts.signin.SignOut;
import app.contacts.support.Texts;
import app.contacts.support.Timestamps;

/** Turns a sign-in at the provider into one of a local account, as every way in ends. */
final class ProviderSignIn implements AuthenticationSuccessHandler, AuthenticationFailureHandler {

	private static final Logger log = LoggerFactory.getLogger(ProviderSignIn.class);

	private final OidcSettings settings;

	private final Provider provider;

	private final Mirror mirror;

	private final FreshSecurityContexts contexts;

	private final RequestCache requests;

	private final AuditLog audit;

	ProviderSignIn(OidcSettings settings, Provider provider, Mirror mirror, FreshSecurityContexts contexts,
			RequestCache requestCache, AuditLog audit) {
		this.settings = settings;
		this.provider = provider;
		this.mirror = mirror;
		this.contexts = contexts;
		this.requests = requestCache;
		this.audit = audit;
	}

	@Override
	public void onAuthenticationSuccess(HttpServletRequest request, HttpServletResponse response,
			Authentication authentication) throws IOException {
		OidcUser user = (OidcUser) Objects.requireNonNull(authentication.getPrincipal());
		SavedRequest wanted = this.requests.getRequest(request, response);
		// It holds the access token, and perhaps someone else's sign-in.
		request.getSession().invalidate();
		OutsidePerson person = new Claims(user.getClaims(), this.settings).person();
		Account account = this.mirror.signIn(Origin.OPENID, person, Timestamps.now()).orElse(null);
		if (account == null || !person.admitted()) {
			recordFailure(request, (account != null) ? account.username() : "",
					person.name() + " is not in contacts.oidc.allowed-group");
			FormSignIn.refuse(request, response,
					"Your company account is not in the group that may use Contacts. Ask an administrator.");
		}
		else if (!account.enabled()) {
			recordFailure(request, account.username(), "the account is disabled");
			FormSignIn.refuse(request, response, "This account is disabled. Ask an administrator.");
		}
		else {
			this.audit.record(new Actor(account.username(), "", request.getRemoteAddr()),
					Event.of(Action.SIGNED_IN).to(account.username()).saying("at the OpenID provider"));
			this.contexts.saveContext(new SecurityContextImpl(WayIn.OPENID.authenticate(account)), request, response);
			signOutAddress(request, user)
				.ifPresent((address) -> request.getSession().setAttribute(SignOut.ONWARDS, address));
			response.sendRedirect((wanted != null) ? wanted.getRedirectUrl() : request.getContextPath() + "/contacts");
		}
	}

	@Override
	public void onAuthenticationFailure(HttpServletRequest request, HttpServletResponse response,
			AuthenticationException failure) throws IOException {
		String code = (failure instanceof OAuth2AuthenticationException refused
				&& refused.getError().getErrorCode().matches("\\w{1,50}")) ? refused.getError().getErrorCode()
						: "error";
		if (code.equals("authorization_request_not_found")) {
			FormSignIn.refuse(request, response,
					"This sign-in has expired, or it began in another browser or tab. Try again.");
			return;
		}
		log.warn("A sign-in at the OpenID provider failed: {}", Texts.line(String.valueOf(failure.getMessage()), 500));
		recordFailure(request, "", "at the OpenID provider: " + code);
		FormSignIn.refuse(request, response,
				"The company's sign-in did not succeed (" + code + "). Try again, or ask an administrator.");
	}

	private Optional<String> signOutAddress(HttpServletRequest request, OidcUser user) {
		Object endpoint = this.provider.findByRegistrationId(Provider.ID)
			.getProviderDetails()
			.getConfigurationMetadata()
			.get(Provider.END_SESSION);
		return Optional.ofNullable(endpoint)
			.map((address) -> address + (address.toString().contains("?") ? "&" : "?") + "id_token_hint="
					+ user.getIdToken().getTokenValue() + "&post_logout_redirect_uri="
					+ UriUtils.encode(
							ServletUriComponentsBuilder.fromContextPath(request).toUriString() + "/login?signedOut",
							StandardCharsets.UTF_8));
	}

	private void recordFailure(HttpServletRequest request, String username, String why) {
		this.audit.record(new Actor("", "", request.getRemoteAddr()),
				Event.of(Action.SIGN_IN_FAILED).to(username).saying(why));
	}

}
