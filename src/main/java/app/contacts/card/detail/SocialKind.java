package app.contacts.card.detail;

import java.util.List;
import java.util.Locale;

import org.jspecify.annotations.Nullable;

import app.contacts.card.CardFields.Labelled;
import app.contacts.card.Draft;
import app.contacts.card.Labels;
import app.contacts.card.Property;
import app.contacts.card.Text;
import app.contacts.card.entry.EntryKind;

/** Profiles on social networks. */
final class SocialKind implements EntryKind {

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

	/** Apple names a service by a type, which can hold only a plain word. */
	@Override
	public List<Property> create(Labelled entry, Draft draft) {
		String service = entry.label();
		Property property = Property.ofText(APPLE, "");
		if (service.matches("\\w+")) {
			property = property.plus("TYPE", service.toLowerCase(Locale.ROOT));
		}
		if (!Services.spelled(new Labels(List.of()).of(property)).equals(service)) {
			property = property.plusText(Services.TYPE, service);
		}
		return List.of(withValue(property, entry.value()));
	}

	@Override
	public Property withValue(Property property, String value) {
		Property bare = property.minus("X-USER")
			.minus("X-USERID")
			.minus("X-DISPLAYNAME")
			.minus("USERNAME")
			.minus("VALUE");
		if (Services.isLink(value)) {
			return bare.withValue(Text.escapeUri(value));
		}
		if (property.is(APPLE)) {
			return bare.plusText("X-USER", value).withValue(Services.PLAIN + Services.encoded(value));
		}
		return (property.is(TWITTER) ? bare : bare.plus("VALUE", "text")).withValue(Text.escape(value));
	}

	@Override
	public Labelled tidy(Labelled typed) {
		return Services.tidy(typed);
	}

}
