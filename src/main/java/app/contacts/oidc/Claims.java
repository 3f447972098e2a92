package app.contacts.oidc;

import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;
import org.springframework.web.util.UriUtils;

import app.contacts.outside.OutsideGroup;
import app.contacts.outside.OutsidePerson;
import app.contacts.settings.OidcSettings;

/** What the ID token and the user info say about someone. */
record Claims(Map<String, Object> values, OidcSettings settings) {

	OutsidePerson person() {
		List<String> groups = groups();
		String name = first("preferred_username", "email", "sub");
		String displayName = text("name").isBlank() ? (text("given_name") + " " + text("family_name")) : text("name");
		return new OutsidePerson(id(text("sub")), name, displayName, text("email"),
				groups.stream().map((group) -> new OutsideGroup(id(group), group)).toList(),
				groups.contains(this.settings.adminGroup()),
				this.settings.allowedGroup().isEmpty() || groups.contains(this.settings.allowedGroup()), "");
	}

	/** Another issuer may use the same value for someone else. */
	private String id(String value) {
		return this.settings.issuer() + " " + UriUtils.encode(value, StandardCharsets.UTF_8);
	}

	private List<String> groups() {
		Object claim = groupsClaim();
		Stream<?> listed = (claim instanceof Collection<?> several) ? several.stream() : Stream.ofNullable(claim);
		return listed.filter(String.class::isInstance)
			.map(String.class::cast)
			.filter(StringUtils::hasText)
			.distinct()
			.toList();
	}

	/**
	 * The claim of that name, or else the one at that path, as in "realm_access.roles".
	 */
	private @Nullable Object groupsClaim() {
		if (this.values.containsKey(this.settings.groupsClaim())) {
			return this.values.get(this.settings.groupsClaim());
		}
		Object found = this.values;
		for (String step : StringUtils.tokenizeToStringArray(this.settings.groupsClaim(), ".")) {
			found = (found instanceof Map<?, ?> nested) ? nested.get(step) : null;
		}
		return found;
	}

	private String first(String... names) {
		return Stream.of(names).map(this::text).filter(StringUtils::hasText).findFirst().orElse("");
	}

	private String text(String name) {
		return (this.values.get(name) instanceof String text) ? text : "";
	}

}
