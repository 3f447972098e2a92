package app.contacts.carddav.filter;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.xml.namespace.QName;

import app.contacts.card.Card;
import app.contacts.card.Property;
import app.contacts.carddav.view.ServedCard;
import app.contacts.carddav.xml.Xml;
import app.contacts.carddav.xml.XmlElement;
import app.contacts.search.MatchText;
import app.contacts.support.Problem;

/** The filter element of an addressbook-query. One with no tests matches every card. */
public record CardFilter(boolean all, List<PropFilter> filters) {

	private static final int MAX_ELEMENTS = 200;

	private static final QName NOT_DEFINED = Xml.card("is-not-defined");

	private static final QName TEXT_MATCH = Xml.card("text-match");

	public static final CardFilter NONE = new CardFilter(true, List.of());

	public static CardFilter of(XmlElement filter) {
		if (size(filter) > MAX_ELEMENTS) {
			throw Problem.invalid("A filter has at most " + MAX_ELEMENTS + " elements.");
		}
		return new CardFilter(isAllOf(filter),
				filter.all(Xml.card("prop-filter")).stream().map(PropFilter::of).toList());
	}

	public boolean matches(ServedCard member) {
		if (this.filters.isEmpty()) {
			return true;
		}
		List<Property> properties = new ArrayList<>(Card.parse(member.text()).properties());
		properties.add(Property.ofText("VERSION", "3.0"));
		return holds(this.all, this.filters.stream().map((filter) -> filter.matches(properties)).toList());
	}

	/**
	 * The {@link MatchText} of every matching card contains one of these. Empty if
	 * nothing of the kind can be said.
	 */
	public List<String> clues() {
		return combine(this.all, this.filters.stream().map(PropFilter::clues).toList());
	}

	/**
	 * If all tests must hold, one test's clues will do; otherwise each must have some.
	 */
	private static List<String> combine(boolean all, List<List<String>> tests) {
		if (all) {
			return tests.stream().filter((clues) -> !clues.isEmpty()).findFirst().orElse(List.of());
		}
		return tests.stream().anyMatch(List::isEmpty) ? List.of()
				: tests.stream().flatMap(List::stream).distinct().toList();
	}

	private static boolean holds(boolean all, List<Boolean> results) {
		return results.isEmpty() || (all ? !results.contains(false) : results.contains(true));
	}

	private static boolean isAllOf(XmlElement element) {
		return element.choice("test", "anyof", "allof").equals("allof");
	}

	private static int size(XmlElement element) {
		return 1 + element.children().stream().mapToInt(CardFilter::size).sum();
	}

	/** Its tests must hold on one and the same line of the card. */
	record PropFilter(PropertyName name, boolean absent, boolean all, List<TextMatch> texts,
			List<ParamFilter> parameters) {

		static PropFilter of(XmlElement element) {
			return new PropFilter(PropertyName.of(element.required("name")), element.has(NOT_DEFINED), isAllOf(element),
					element.all(TEXT_MATCH).stream().map(TextMatch::of).toList(),
					element.all(Xml.card("param-filter")).stream().map(ParamFilter::of).toList());
		}

		boolean matches(List<Property> properties) {
			Stream<Property> named = properties.stream().filter(this.name::names);
			return this.absent ? named.findAny().isEmpty() : named.anyMatch(this::holdsOn);
		}

		private boolean holdsOn(Property property) {
			return holds(this.all,
					Stream
						.concat(this.texts.stream().map((text) -> text.matches(List.of(property.text()))),
								this.parameters.stream().map((parameter) -> parameter.matches(property)))
						.toList());
		}

		List<String> clues() {
			if (this.absent || !MatchText.covers(this.name.name()) || (!this.all && !this.parameters.isEmpty())) {
				return List.of();
			}
			return combine(this.all, this.texts.stream().map(TextMatch::clues).toList());
		}

	}

	record ParamFilter(String name, boolean absent, Optional<TextMatch> text) {

		static ParamFilter of(XmlElement element) {
			return new ParamFilter(element.required("name"), element.has(NOT_DEFINED),
					element.first(TEXT_MATCH).map(TextMatch::of));
		}

		boolean matches(Property property) {
			List<String> values = property.parameters()
				.stream()
				.filter((parameter) -> parameter.name().equalsIgnoreCase(this.name))
				.map(Property.Parameter::value)
				.toList();
			return this.absent ? values.isEmpty()
					: !values.isEmpty() && this.text.map((match) -> match.matches(values)).orElse(true);
		}

	}

}
