package app.contacts.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.springframework.util.StringUtils;

import app.contacts.card.Card;
import app.contacts.card.CardDetails;
import app.contacts.card.CardFields;
import app.contacts.card.Text;
import app.contacts.support.Texts;

/** One value of a card that a search looks at, with its name for people. */
record Searched(String label, String text, Kind kind) {

	private static final int MAX_TEXT = 100_000;

	private static final Pattern LINK_START = Pattern.compile("^(?i:https?://)?(?i:www\\.)?");

	/** What a row of a list shows. */
	static List<Searched> shown(Card card) {
		return List.of(new Searched("Name", card.displayName(), Kind.NAME),
				new Searched("Organization", card.fields().organization(), Kind.TEXT),
				new Searched("Email", card.mainEmail(), Kind.TEXT),
				new Searched("Phone", card.mainPhone(), Kind.PHONE));
	}

	/** The most telling first, since the index of one card has an end. */
	static List<Searched> all(Card card) {
		CardFields fields = card.fields();
		CardDetails details = card.details();
		CardDetails.Readings readings = details.readings();
		List<Searched> all = new ArrayList<>(shown(card));
		BiConsumer<String, String> add = (label, text) -> all.add(new Searched(label, text, Kind.TEXT));
		all.add(new Searched("Given name", fields.name().given(), Kind.PART));
		all.add(new Searched("Family name", fields.name().family(), Kind.PART));
		all.add(new Searched("Name",
				Text.join(" ", fields.name().given(), fields.name().middle(), fields.name().family()), Kind.NAME));
		add.accept("Nickname", details.nickname());
		all.add(new Searched("Reading", Text.join(" ", readings.family(), readings.given(), readings.middle()),
				Kind.NAME));
		add.accept("Reading", readings.organization());
		fields.emails().forEach((email) -> add.accept("Email", email.value()));
		fields.phones().forEach((phone) -> all.add(new Searched("Phone", phone.value(), Kind.PHONE)));
		add.accept("Title", fields.title());
		add.accept("Department", details.department());
		fields.tags().forEach((tag) -> add.accept("Tag", tag));
		card.properties()
			.stream()
			.filter((property) -> property.is("ADR"))
			.forEach((address) -> add.accept("Address", Text.join(", ", address.components(1).toArray(String[]::new))));
		fields.urls().forEach((url) -> add.accept("Web page", LINK_START.matcher(url.value()).replaceFirst("")));
		Stream
			.of(details.customFields(), details.relations(), details.messaging(), details.social(), card.otherDetails())
			.flatMap(List::stream)
			.forEach((detail) -> add.accept(detail.label().isEmpty() ? "Other" : StringUtils.capitalize(detail.label()),
					LINK_START.matcher(detail.value()).replaceFirst("")));
		details.customFields().forEach((field) -> add.accept("Field", field.label()));
		add.accept("Notes", fields.notes());
		all.removeIf((value) -> value.text.isEmpty());
		return all;
	}

	Stream<String> words() {
		String start = Texts.line(this.text, MAX_TEXT);
		return switch (this.kind) {
			case TEXT -> Words.indexed(start);
			case NAME ->
				Stream.concat(Words.indexed(start), Words.closedUp(Texts.line(start, 255)).flatMap(Words::indexed));
			case PART -> start.contains(" ") ? Stream.of(start, start.replace(" ", "")).flatMap(Words::indexed)
					: Words.indexed(start);
			case PHONE -> Stream.empty();
		};
	}

	Stream<String> phoneDigits() {
		return (this.kind == Kind.PHONE) ? PhoneDigits.forms(this.text) : Stream.empty();
	}

	/** A part of a name is also found without its spaces: "vanderberg". */
	enum Kind {

		TEXT, NAME, PART, PHONE

	}

}
