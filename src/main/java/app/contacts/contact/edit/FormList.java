package app.contacts.contact.edit;

import java.net.URL;
import java.util.List;
import java.util.Locale;

import app.contacts.card.CardFields.Labelled;
import app.contacts.contact.ContactForm;

/**
 * The form's lists of labelled values, in their order. Each sends {@code parameter} and
 * {@code parameter + "Label"}.
 */
public enum FormList {

	EMAIL("email", "emails", "Email", "Label", "envelope"),

	PHONE("phone", "phones", "Phone", "Label", "telephone"),

	URL("url", "urls", "Web page", "Label", "globe"),

	DATE("date", "dates", "Date", "Occasion", "calendar-event"),

	RELATION("relation", "relations", "Related person", "Relation", "people"),

	MESSAGING("messaging", "messaging", "Messaging account", "Service", "chat-dots"),

	SOCIAL("social", "social", "Social profile", "Network", "link-45deg"),

	CUSTOM("custom", "customFields", "Custom field", "Field name", "journal-text");

	/** Public, as the template reads them. */
	public final String parameter;

	public final String field;

	public final String title;

	public final String labelTitle;

	public final String icon;

	FormList(String parameter, String field, String title, String labelTitle, String icon) {
		this.parameter = parameter;
		this.field = field;
		this.title = title;
		this.labelTitle = labelTitle;
		this.icon = icon;
	}

	public List<Labelled> rows(ContactForm form) {
		return switch (this) {
			case EMAIL -> form.fields().emails();
			case PHONE -> form.fields().phones();
			case URL -> form.fields().urls();
			case DATE -> form.details().dates();
			case RELATION -> form.details().relations();
			case MESSAGING -> form.details().messaging();
			case SOCIAL -> form.details().social();
			case CUSTOM -> form.details().customFields();
		};
	}

	/** The index of the preferred row, or -1. */
	public int preferredRow(ContactForm form) {
		String value = (this == EMAIL) ? form.details().preferredEmail() : form.details().preferredPhone();
		return hasPreference() ? rows(form).stream().map(Labelled::value).toList().indexOf(value) : -1;
	}

	public String noun() {
		return this.title.toLowerCase(Locale.ROOT);
	}

	/** Which keys a phone offers. */
	public String keyboard() {
		return switch (this) {
			case EMAIL, URL -> this.parameter;
			case PHONE -> "tel";
			default -> "text";
		};
	}

	public boolean hasPreference() {
		return this == EMAIL || this == PHONE;
	}

	/** The labels that the browser offers. Any other can be typed. */
	public List<String> suggestions() {
		return switch (this) {
			case EMAIL, URL -> List.of("work", "home", "other");
			case PHONE -> List.of("mobile", "work", "home", "main", "fax", "other");
			case DATE -> List.of("anniversary", "name day", "other");
			case RELATION -> List.of("spouse", "partner", "child", "parent", "friend", "assistant", "manager");
			case MESSAGING -> List.of("Signal", "WhatsApp", "Telegram", "Matrix", "Threema", "WeChat", "XMPP", "SIP");
			case SOCIAL -> List.of("LinkedIn", "Mastodon", "Bluesky", "GitHub", "Instagram", "Facebook");
			case CUSTOM -> List.of();
		};
	}

}
