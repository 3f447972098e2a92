package app.contacts.format.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import app.contacts.card.Card;
import app.contacts.card.CardDetails;
import app.contacts.card.CardFields;
import app.contacts.card.CardFields.Labelled;
import app.contacts.card.CardFields.Name;
import app.contacts.card.Text;
import app.contacts.card.address.PostalAddress;

/** The columns of an English Outlook. What has no column there goes below the notes. */
final class OutlookColumns implements Columns {

	private static final List<String> PLACES = List.of("Business", "Home", "Other");

	private static final List<String> EMAILS = List.of("E-mail Address", "E-mail 2 Address", "E-mail 3 Address");

	private static final List<String> PAGES = List.of("Web Page", "Personal Web Page");

	private static final List<String> RELATIONS = List.of("Spouse", "Manager's Name", "Assistant's Name");

	/** The column for each label, in the order of the file. */
	private static final List<Labelled> PHONES = Stream
		.of("mobile=Mobile Phone", "work=Business Phone", "work=Business Phone 2", "home=Home Phone",
				"home=Home Phone 2", "main=Primary Phone", "other=Other Phone", "work fax=Business Fax",
				"home fax=Home Fax", "other fax=Other Fax", "pager=Pager", "car=Car Phone",
				"company=Company Main Phone", "assistant=Assistant's Phone", "callback=Callback", "isdn=ISDN",
				"radio=Radio Phone")
		.map((pair) -> new Labelled(pair.substring(pair.indexOf('=') + 1), pair.substring(0, pair.indexOf('='))))
		.toList();

	@Override
	public List<String> headers() {
		List<String> header = new ArrayList<>(List.of("Title", "First Name", "Middle Name", "Last Name", "Suffix",
				"Nickname", "Given Yomi", "Surname Yomi", "Company", "Department", "Job Title"));
		header.addAll(EMAILS);
		PHONES.forEach((column) -> header.add(column.value()));
		PLACES
			.forEach((place) -> Stream.of("Street", "Address PO Box", "City", "State", "Postal Code", "Country/Region")
				.forEach((part) -> header.add(place + " " + part)));
		header.addAll(PAGES);
		header.addAll(RELATIONS);
		header.addAll(List.of("Anniversary", "Birthday", "Categories", "Notes"));
		return header;
	}

	@Override
	public List<String> cells(Card card) {
		CardFields fields = card.fields();
		CardDetails details = card.details();
		Name name = Columns.nameParts(card);
		List<String> cells = new ArrayList<>(List.of(name.prefix(), name.given(), name.middle(), name.family(),
				name.suffix(), details.nickname(), details.readings().given(), details.readings().family(),
				fields.organization(), details.department(), fields.title()));
		List<Labelled> left = new ArrayList<>();
		add(cells, left, "Email", EMAILS, new Slots<>(fields.emails(), (it) -> EMAILS, List.of()));
		add(cells, left, "Phone", PHONES.stream().map(Labelled::value).toList(),
				new Slots<>(fields.phones(), OutlookColumns::phoneColumns,
						List.of("Other Phone", "Primary Phone", "Business Phone 2", "Home Phone 2")));
		Slots<PostalAddress> addresses = new Slots<>(card.details().addresses(),
				(it) -> PLACES.stream().filter(it.label().replace("work", "business")::equalsIgnoreCase).toList(),
				List.of("Other", "Home", "Business"));
		for (String place : PLACES) {
			PostalAddress it = addresses.get(place).orElse(PostalAddress.EMPTY);
			cells.addAll(List.of(Text.join("\n", it.street(), it.extended()), it.poBox(), it.city(), it.region(),
					it.postalCode(), it.country()));
		}
		addresses.left()
			.forEach((it) -> left
				.add(new Labelled(it.lines().replace("\n", ", "), Text.join(" ", "Address", it.label()))));
		add(cells, left, "Web page", PAGES, new Slots<>(fields.urls(), (it) -> PAGES, List.of()));
		add(cells, left, "Related", RELATIONS,
				new Slots<>(details.relations(),
						(it) -> RELATIONS.stream()
							.filter((column) -> column.replace("'s Name", "").equalsIgnoreCase(it.label()))
							.toList(),
						List.of()));
		add(cells, left, "Date", List.of("anniversary"),
				new Slots<>(details.dates().stream().map((it) -> new Labelled(date(it.value()), it.label())).toList(),
						(it) -> it.label().equalsIgnoreCase("anniversary") ? List.of("anniversary") : List.of(),
						List.of()));
		Stream.of(details.messaging(), details.social(), details.customFields()).forEach(left::addAll);
		// Without a semicolon, a comma would be taken for the separator.
		String tags = String.join(";", fields.tags());
		cells.addAll(List.of(date(fields.birthday()), (tags.contains(",") && !tags.contains(";")) ? tags + ";" : tags,
				Text.join("\n\n", fields.notes(),
						left.stream()
							.map((it) -> Text.join(": ", it.label(), it.value()))
							.collect(Collectors.joining("\n")))));
		return cells;
	}

	private static List<String> phoneColumns(Labelled phone) {
		String label = phone.label().toLowerCase(Locale.ROOT);
		String kind = (label.endsWith("mobile") || label.equals("iphone")) ? "mobile"
				: label.equals("fax") ? "other fax" : label;
		return PHONES.stream().filter((column) -> column.label().equals(kind)).map(Labelled::value).toList();
	}

	private static void add(List<String> cells, List<Labelled> left, String kind, List<String> columns,
			Slots<Labelled> slots) {
		columns.forEach((column) -> cells.add(slots.get(column).map(Labelled::value).orElse("")));
		slots.left().forEach((it) -> left.add(new Labelled(it.value(), Text.join(" ", kind, it.label()))));
	}

	/** Outlook needs a year, so it gets the one that phones use for none. */
	private static String date(String date) {
		return date.matches("--\\d\\d-\\d\\d") ? "1604" + date.substring(1) : date;
	}

}
