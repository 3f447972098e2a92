package app.contacts.card.detail;

import org.jspecify.annotations.Nullable;

import app.contacts.card.CardFields.Labelled;
import app.contacts.card.Labels;
import app.contacts.card.Property;
import app.contacts.card.Text;

/** Profiles on social networks. */
final class SocialKind implements DetailKind {

	private static final String APPLE = "X-SOCIALPROFILE";

	private static final String TWITTER = "X-TWITTER";

	@Override
	public @Nullable Labelled read(Property property, Labels labels) {
		if (!property.is(APPLE) && !property.is("SOCIALPROFILE") && !property.is(TWITTER)) {
			return null;
		}
		String value = Text.oneLine(property.text());
		if (value.startsWith(Services.PLAIN)) {
			value = Services.decoded(value.substring(Services.PLAIN.length()));
		}
		String service = property.is(TWITTER) ? "Twitter" : Details.or(Services.stated(property), labels.of(property));
		return new Labelled(Details.or(value, property.parameterText("X-USER")), Services.spelled(service));
	}

}
