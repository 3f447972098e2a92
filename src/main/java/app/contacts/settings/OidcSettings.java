package app.contacts.settings;

import java.util.List;

import org.springframework.core.env.PropertyResolver;
import org.springframework.util.StringUtils;

/**
 * The {@code contacts.oidc.*} settings.
 *
 * @param issuer empty while there is no provider
 * @param adminGroup empty if nobody from the provider administers
 * @param allowedGroup empty if all whom the provider signs in may enter
 * @param appPasswordDays how long app passwords work after the last sign-in
 */
public record OidcSettings(String issuer, String clientId, String clientSecret, List<String> scopes, String groupsClaim,
		String adminGroup, String allowedGroup, int appPasswordDays) {

	private static final String ISSUER = "contacts.oidc.issuer";

	private static final String CLIENT_ID = "contacts.oidc.client-id";

	private static final String CLIENT_SECRET = "contacts.oidc.client-secret";

	private static final String SCOPES = "contacts.oidc.scopes";

	public static OidcSettings from(PropertyResolver source) {
		SettingReader read = new SettingReader(source);
		read.needs(ISSUER, CLIENT_ID, CLIENT_SECRET);
		String issuer = read.text(ISSUER, "").strip();
		SettingReader.require(issuer.isEmpty() || Endpoints.isSafeForHttp(issuer), ISSUER,
				"must be an https:// address, or an http:// one on this machine");
		read.needs(CLIENT_ID, ISSUER);
		read.needs(CLIENT_SECRET, ISSUER);
		List<String> scopes = List
			.of(StringUtils.tokenizeToStringArray(read.text(SCOPES, "openid profile email"), ", "));
		SettingReader.require(scopes.contains("openid"), SCOPES, "must include openid");
		return new OidcSettings(issuer, read.text(CLIENT_ID, "").strip(), read.text(CLIENT_SECRET, ""), scopes,
				read.text("contacts.oidc.groups-claim", "groups").strip(),
				read.text("contacts.oidc.admin-group", "").strip(),
				read.text("contacts.oidc.allowed-group", "").strip(), read.days("contacts.oidc.app-password-days", 30));
	}

	public boolean isOn() {
		return !this.issuer.isEmpty();
	}

	/** Leaves the secret out of logs. */
	@Override
	public String toString() {
		return "OidcSettings";
	}

}
