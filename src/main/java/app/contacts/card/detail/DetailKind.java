package app.contacts.card.detail;

import org.jspecify.annotations.Nullable;

import app.contacts.card.CardFields.Labelled;
import app.contacts.card.Labels;
import app.contacts.card.Property;

/** A detail of which a card has any number, each with a label. */
interface DetailKind {

	/** Null for a property of another kind. */
	@Nullable Labelled read(Property property, Labels labels);

}
