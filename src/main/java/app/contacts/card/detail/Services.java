package app.contacts.card.detail;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

import org.springframework.util.StringUtils;
import org.springframework.web.util.UriUtils;

import app.contacts.card.CardFields.Labelled;
import app.contacts.card.Property;
import app.contacts.card.Text;

/** What accounts for messaging and for social networks have in common. */
final class Services {

	/** Apple's scheme for a user name that is no address. */
	static final String PLAIN = "x-apple:";

	static final String TYPE = "X-SERVICE-TYPE";

	private static final Map<String, String> SPELLED = List
		.of("AIM", "Bluesky", "Discord", "Facebook", "Flickr", "GitHub", "ICQ", "Instagram", "IRC", "Jabber",
				"LinkedIn", "Mastodon", "Matrix", "MSN", "Myspace", "QQ", "Signal", "SIP", "Skype", "Telegram",
				"Threema", "TikTok", "Twitter", "WeChat", "WhatsApp", "Xing", "XMPP", "Yahoo", "YouTube")
		.stream()
		.collect(Collectors.toUnmodifiableMap((name) -> name.toLowerCase(Locale.ROOT), (name) -> name));

	private Services() {
	}

	/** A well-known service as it writes itself; any other as it is. */
	static String spelled(String service) {
		return SPELLED.getOrDefault(service.toLowerCase(Locale.ROOT), service);
	}

	/** The service that a parameter names, or an empty string. */
	static String stated(Property property) {
		return Details.or(property.parameterText(TYPE), property.parameterText("SERVICE-TYPE"));
	}

	static Labelled tidy(Labelled typed) {
		return new Labelled(Text.oneLine(typed.value()), spelled(Text.oneLine(typed.label())));
	}

	static boolean isLink(String value) {
		return value.matches("[A-Za-z]{2,20}://\\S+");
	}

	static String encoded(String account) {
		return UriUtils.encodePathSegment(account, StandardCharsets.UTF_8);
	}

	/** A percent sign that encodes nothing stays. */
	static String decoded(String uriPart) {
		try {
			return Text.oneLine(StringUtils.uriDecode(uriPart, StandardCharsets.UTF_8));
		}
		catch (IllegalArgumentException ex) {
			return uriPart;
		}
	}

}
