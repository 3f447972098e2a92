package app.contacts.card.entry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

import app.contacts.card.Draft;
import app.contacts.card.Property;

/**
 * Changes to many lines of a draft, gathered and then made in one pass. Until
 * {@link #finish()} every line keeps its place.
 */
public final class LineEdits {

	private final Draft draft;

	/** By group, how many of its lines hold data of their own. */
	private final Map<String, Integer> owners = new HashMap<>();

	/** By group, the start of the names of those companions that go. */
	private final Map<String, List<String>> dropped = new HashMap<>();

	private final Map<Integer, List<Property>> replacements = new HashMap<>();

	private final List<Property> appended = new ArrayList<>();

	public LineEdits(Draft draft) {
		this.draft = draft;
		for (Property property : draft.properties()) {
			if (!property.group().isEmpty() && !isCompanion(property) && !property.is("LABEL")) {
				this.owners.merge(property.groupKey(), 1, Integer::sum);
			}
		}
	}

	/** Whether the property only describes the other one in its group. */
	public static boolean isCompanion(Property property) {
		return !property.group().isEmpty()
				&& (property.is(Property.LABEL) || property.is("X-ABADR") || property.name().startsWith("X-APPLE-SUB"));
	}

	Draft draft() {
		return this.draft;
	}

	/** The property is going, and takes its companions along. */
	public void release(Property property) {
		dropCompanions(property, "");
	}

	/**
	 * Removes the companions whose name starts so, unless they describe another line too.
	 */
	public void dropCompanions(Property property, String start) {
		if (ownsGroup(property)) {
			this.dropped.computeIfAbsent(property.groupKey(), (group) -> new ArrayList<>()).add(start);
		}
	}

	/** The lines of the property under another label. */
	public List<Property> relabelled(Property property, String label) {
		dropCompanions(property, Property.LABEL);
		return this.draft.labelled(ownsGroup(property) ? property : property.withGroup(""), label);
	}

	/** The printed form of an address is no data of its own while it shares a group. */
	private boolean ownsGroup(Property property) {
		return !property.group().isEmpty()
				&& this.owners.getOrDefault(property.groupKey(), 0) == (property.is("LABEL") ? 0 : 1);
	}

	public void replace(int place, List<Property> lines) {
		this.replacements.put(place, lines);
	}

	/**
	 * The entries take these places in their order. Places that are left over close up.
	 */
	public void fill(List<Integer> places, List<List<Property>> entries) {
		for (int at = 0; at < places.size(); at++) {
			replace(places.get(at), (at < entries.size()) ? entries.get(at) : List.of());
		}
		entries.stream().skip(places.size()).forEach(this.appended::addAll);
	}

	public void finish() {
		List<Property> lines = this.draft.properties();
		List<Property> result = new ArrayList<>(lines.size() + this.appended.size());
		for (int place = 0; place < lines.size(); place++) {
			Property line = lines.get(place);
			result.addAll(this.replacements.getOrDefault(place, isDropped(line) ? List.of() : List.of(line)));
		}
		result.addAll(this.appended);
		lines.clear();
		lines.addAll(result);
	}

	private boolean isDropped(Property line) {
		return isCompanion(line)
				&& this.dropped.getOrDefault(line.groupKey(), List.of()).stream().anyMatch(line.name()::startsWith);
	}

}
