package app.contacts.card.entry;

import java.net.URL;
import java.util.List;
import java.util.regex.Pattern;

import org.jspecify.annotations.Nullable;

import app.contacts.card.CardFields.Labelled;
import app.contacts.card.Draft;
import app.contacts.card.Labels;
import app.contacts.card.Property;
import app.contacts.card.Text;

/** Emails, phones and web pages, which all programs spell alike. */
public enum StandardKind implements EntryKind {

	EMAIL, TEL, URL;

	private static final Pattern SCHEME = Pattern.compile("(?i)^(?:(?:tel|mailto):\\s*+)++");

	@Override
	public @Nullable Labelled read(Property property, Labels labels) {
		return property.is(name()) ? new Labelled(value(property.text()), labels.of(property)) : null;
	}

	@Override
	public List<Property> create(Labelled entry, Draft draft) {
		return draft.labelled(withValue(Property.ofText(name(), ""), entry.value()), entry.label());
	}

	@Override
	public Property withValue(Property property, String value) {
		return property.withValue((this == URL) ? Text.escapeUri(value) : Text.escape(value));
	}

	@Override
	public List<Property> relabel(Property property, Labelled entry, LineEdits edits) {
		return edits.relabelled(property, entry.label());
	}

	@Override
	public Labelled tidy(Labelled typed) {
		return new Labelled(value(typed.value()), Labels.plain(typed.label()));
	}

	/** On one line, and without the scheme that vCard 4 puts before it. */
	public String value(String text) {
		String value = Text.oneLine(text);
		return (this != URL && value.indexOf(':') > 0) ? SCHEME.matcher(value).replaceFirst("") : value;
	}

}
