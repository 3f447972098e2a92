package app.contacts.card;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The properties of a card that is being put together or changed. */
public final class Draft {

	private final List<Property> properties = new ArrayList<>();

	private final Set<String> groups = new HashSet<>();

	private int lastGroup;

	public Draft() {
	}

	Draft(List<Property> properties) {
		properties.forEach(this::add);
	}

	public void add(Property property) {
		this.properties.add(property);
		this.groups.add(property.groupKey());
	}

	/** Adds a property with a label: as types where they can say it, else Apple's way. */
	public void add(Property property, String label) {
		labelled(property, Labels.plain(label)).forEach(this::add);
	}

	public Card toCard() {
		return Card.of(this.properties);
	}

	/** The live list. */
	public List<Property> properties() {
		return this.properties;
	}

	/** The property with that label, followed by the label's own property if any. */
	public List<Property> labelled(Property property, String label) {
		Property typed = Labels.typed(property, label);
		return Labels.isStandard(property, label) ? List.of(typed) : grouped(typed, label);
	}

	/** The same with the label always Apple's way, as dates and relations need it. */
	public List<Property> grouped(Property property, String label) {
		if (label.isEmpty()) {
			return List.of(property);
		}
		String group = property.group().isEmpty() ? newGroup() : property.group();
		return List.of(property.withGroup(group), Property.ofText(Property.LABEL, label).withGroup(group));
	}

	String newGroup() {
		String group;
		do {
			this.lastGroup++;
			group = "item" + this.lastGroup;
		}
		while (!this.groups.add(group));
		return group;
	}

	/** The first property of that name, or an empty one. */
	public Property first(String name) {
		return Fields.first(this.properties, name);
	}

	/** Replaces the first property of the same name, or adds this one. */
	void set(Property property) {
		for (int at = 0; at < this.properties.size(); at++) {
			if (this.properties.get(at).is(property.name())) {
				this.properties.set(at, property);
				return;
			}
		}
		add(property);
	}

	/** An empty property goes, unless a second one would then take its place. */
	public void setOrRemove(Property property) {
		set(property);
		if (property.value().replace(";", "").isEmpty()
				&& this.properties.stream().filter((it) -> it.is(property.name())).count() == 1) {
			removeAll(property.name());
		}
	}

	void removeAll(String name) {
		this.properties.removeIf((property) -> property.is(name));
	}

}
