package app.contacts.access;

import java.util.List;
import java.util.Set;

/** What someone may do with one book or contact, with all that {@code admin} implies. */
public record Rights(Set<Right> all) {

	public boolean has(Right right) {
		return this.all.contains(right);
	}

	public boolean can(String key) {
		return has(Right.named(key));
	}

	public List<String> keys() {
		return this.all.stream().sorted().map(Right::key).toList();
	}

}
