package app.contacts.card.detail;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.jspecify.annotations.Nullable;

import app.contacts.card.CardFields.Labelled;
import app.contacts.card.Draft;
import app.contacts.card.Labels;
import app.contacts.card.Property;
import app.contacts.card.Text;
import app.contacts.card.entry.EntryKind;

/** Messaging accounts: {@code IMPP}, and the older property for each service. */
final class MessagingKind implements EntryKind {

	private static final String IMPP = "IMPP";

	/** Not the start of a link, and not a Matrix id such as {@code @ada:example.org}. */
	private static final Pattern SCHEME = Pattern.compile("([A-Za-z][A-Za-z0-9+.-]{0,30}):(?!//)");

	private static final Map<String, String> BY_SCHEME = Map.of("x-apple", "", "ymsgr", "Yahoo", "msnim", "MSN", "sgnl",
			"Signal", "tg", "Telegram", "gtalk", "Google Talk");

	private static final Map<String, String> SCHEMES = Map.of("XMPP", "xmpp:", "Jabber", "xmpp:", "Skype", "skype:",
			"SIP", "sip:");

	private static final Map<String, String> NAMED = Map.ofEntries(Map.entry("X-AIM", "AIM"), Map.entry("X-ICQ", "ICQ"),
			Map.entry("X-JABBER", "Jabber"), Map.entry("X-MSN", "MSN"), Map.entry("X-YAHOO", "Yahoo"),
			Map.entry("X-QQ", "QQ"), Map.entry("X-SKYPE", "Skype"), Map.entry("X-SKYPE-USERNAME", "Skype"),
			Map.entry("X-GTALK", "Google Talk"), Map.entry("X-GOOGLE-TALK", "Google Talk"), Map.entry("X-SIP", "SIP"),
			Map.entry("X-MATRIX", "Matrix"), Map.entry("X-GADUGADU", "Gadu-Gadu"),
			Map.entry("X-GROUPWISE", "GroupWise"), Map.entry("X-NETMEETING", "NetMeeting"),
			Map.entry("X-MS-IMADDRESS", ""));

	@Override
	public @Nullable Labelled read(Property property, Labels labels) {
		if (!property.is(IMPP)) {
			String service = NAMED.get(property.name());
			return (service != null) ? new Labelled(Text.oneLine(property.text()), service) : null;
		}
		String uri = Text.oneLine(property.text());
		String scheme = scheme(uri);
		String service = Details.or(Services.stated(property),
				BY_SCHEME.getOrDefault(scheme.toLowerCase(Locale.ROOT), scheme));
		return new Labelled(scheme.isEmpty() ? uri : Services.decoded(uri.substring(scheme.length() + 1)),
				Services.spelled(Details.or(service, labels.of(property))));
	}

	@Override
	public List<Property> create(Labelled entry, Draft draft) {
		Property property = Property.ofText(IMPP, SCHEMES.getOrDefault(entry.label(), Services.PLAIN));
		return List.of(withValue(entry.label().isEmpty() ? property : property.plusText(Services.TYPE, entry.label()),
				entry.value()));
	}

	@Override
	public Property withValue(Property property, String value) {
		if (!property.is(IMPP)) {
			return property.withValue(Text.escape(value));
		}
		String scheme = scheme(property.text());
		if (Services.isLink(value) && (scheme.isEmpty() || !Services.stated(property).isEmpty())) {
			return property.withValue(Text.escapeUri(value));
		}
		return property.withValue((scheme.isEmpty() ? Services.PLAIN : scheme + ":") + Services.encoded(value));
	}

	@Override
	public Labelled tidy(Labelled typed) {
		return Services.tidy(typed);
	}

	private static String scheme(String uri) {
		Matcher scheme = SCHEME.matcher(uri);
		return scheme.lookingAt() ? scheme.group(1) : "";
	}

}
