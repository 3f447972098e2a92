package app.contacts.carddav.xml;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.namespace.QName;

import app.contacts.support.Problem;

/** An element of a request's body. */
public record XmlElement(QName name, Map<String, String> attributes, String text, List<XmlElement> children) {

	public boolean is(QName other) {
		return this.name.equals(other);
	}

	public List<XmlElement> all(QName child) {
		return this.children.stream().filter((element) -> element.is(child)).toList();
	}

	public Optional<XmlElement> first(QName child) {
		return this.children.stream().filter((element) -> element.is(child)).findFirst();
	}

	public boolean has(QName child) {
		return first(child).isPresent();
	}

	public String required(String attribute) {
		String value = this.attributes.getOrDefault(attribute, "");
		if (value.isBlank()) {
			throw Problem.invalid(this.name.getLocalPart() + " needs the attribute " + attribute + ".");
		}
		return value;
	}

	/** The attribute, which has one of these values. The first is its default. */
	public String choice(String attribute, String... values) {
		String value = this.attributes.getOrDefault(attribute, values[0]);
		if (!List.of(values).contains(value)) {
			throw Problem.invalid("The attribute " + attribute + " is one of " + String.join(", ", values) + ".");
		}
		return value;
	}

	/** The number in {@code limit/nresults}, which two namespaces define alike. */
	public Optional<Integer> limit(String namespace) {
		return first(new QName(namespace, "limit")).map((limit) -> limit.first(new QName(namespace, "nresults"))
			.map((number) -> number.text().strip())
			.filter((number) -> number.matches("\\d{1,18}"))
			.map((number) -> (int) Math.min(Long.parseLong(number), Integer.MAX_VALUE))
			.orElseThrow(() -> Problem.invalid("A limit needs a number in nresults.")));
	}

}
