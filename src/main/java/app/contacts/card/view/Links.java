package app.contacts.card.view;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.regex.Pattern;

import org.jspecify.annotations.Nullable;
import org.springframework.web.util.UriUtils;

import app.contacts.card.CardFields.Labelled;
import app.contacts.card.Text;
import app.contacts.card.address.PostalAddress;

/**
 * Where a value leads. Never to a scheme that the card chooses: it could hold
 * "javascript:".
 */
public final class Links {

	private static final int LONGEST = 2_000;

	/** By service, what an account looks like and where its first group leads. */
	private static final Map<String, Profile> PROFILES = Map.ofEntries(
			profile("Bluesky", "@?([\\w.-]+)", "https://bsky.app/profile/$1"),
			profile("Facebook", "([\\w.]+)", "https://www.facebook.com/$1"),
			profile("GitHub", "@?([\\w-]+)", "https://github.com/$1"),
			profile("Instagram", "@?([\\w.]+)", "https://www.instagram.com/$1"),
			profile("LinkedIn", "([\\w-]+)", "https://www.linkedin.com/in/$1"),
			profile("Mastodon", "@?(\\w+)@([\\w.-]+)", "https://$2/@$1"),
			profile("Matrix", "(@[\\w.=-]+:[\\w.-]+)", "https://matrix.to/#/$1"),
			profile("Telegram", "@?([A-Za-z]\\w+)", "https://t.me/$1"),
			profile("Twitter", "@?(\\w+)", "https://x.com/$1"), profile("Jabber", "([\\w.+-]+@[\\w.-]+)", "xmpp:$1"),
			profile("XMPP", "([\\w.+-]+@[\\w.-]+)", "xmpp:$1"), profile("SIP", "([\\w.+-]+@[\\w.-]+)", "sip:$1"));

	private Links() {
	}

	public static @Nullable String web(String url) {
		if (url.matches("(?i)https?://\\S+")) {
			return url;
		}
		return (url.length() <= LONGEST && url.matches("[\\w-]++(?:\\.[\\w-]++)++(?:/\\S*)?")) ? "https://" + url
				: null;
	}

	/** Encoded, so that an address cannot add headers or a body to the mail. */
	public static String mail(String address) {
		return "mailto:" + UriUtils.encode(address, StandardCharsets.UTF_8).replace("%40", "@");
	}

	/**
	 * A user name with a dot in it is no web address, so only a whole link or a known
	 * service leads anywhere.
	 */
	static @Nullable String account(Labelled account) {
		if (account.value().contains("/")) {
			return web(account.value());
		}
		Profile profile = PROFILES.get(account.label());
		return (profile != null && profile.account().matcher(account.value()).matches())
				? profile.account().matcher(account.value()).replaceFirst(profile.link()) : null;
	}

	/** A search on OpenStreetMap, which a flat or a PO box would only confuse. */
	static @Nullable String map(PostalAddress address) {
		String place = Text.join(", ", address.street().replace("\n", ", "), address.city(), address.region(),
				address.postalCode(), address.country());
		return (place.isEmpty() || place.length() > LONGEST) ? null
				: "https://www.openstreetmap.org/search?query=" + UriUtils.encode(place, StandardCharsets.UTF_8);
	}

	private static Map.Entry<String, Profile> profile(String service, String account, String link) {
		return Map.entry(service, new Profile(Pattern.compile(account), link));
	}

	private record Profile(Pattern account, String link) {
	}

}
