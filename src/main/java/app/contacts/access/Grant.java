package app.contacts.access;

import java.time.Instant;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

import org.jspecify.annotations.Nullable;

import app.contacts.support.Problem;

/**
 * All that one access list says about one recipient: some permissions, or a block.
 * Permissions always include {@code read}, which is why lists need only ask for that.
 *
 * @param until the instant from which it no longer counts, or null for never
 */
public record Grant(Set<Right> rights, boolean blocked, @Nullable Instant until) {

	public static final Grant BLOCK = new Grant(Set.of(), true);

	public static final Grant VIEWER = of(Set.of(Right.READ));

	public static final Grant EDITOR = of(Set.of(Right.WRITE, Right.CREATE, Right.DELETE));

	public static final Grant MANAGER = of(Set.of(Right.ADMIN));

	public Grant {
		Set<Right> sorted = EnumSet.noneOf(Right.class);
		if (!blocked) {
			sorted.add(Right.READ);
			sorted.addAll(rights);
		}
		rights = Collections.unmodifiableSet(sorted);
	}

	public Grant(Set<Right> rights, boolean blocked) {
		this(rights, blocked, null);
	}

	public static Grant of(Set<Right> rights) {
		return new Grant(rights, false);
	}

	/** The grant of these permissions, named as in the API. */
	public static Grant named(List<String> keys) {
		if (keys.isEmpty()) {
			throw Problem.invalid("permissions", "Choose at least one permission.");
		}
		return of(keys.stream().map(Right::named).collect(Collectors.toSet()));
	}

	/** This grant without the permissions that the object does not have. */
	public Grant fittedTo(ObjectId id) {
		return new Grant(this.rights.stream().filter(id.rights()::contains).collect(Collectors.toSet()), this.blocked,
				this.until);
	}

	public Grant endingAt(@Nullable Instant end) {
		return new Grant(this.rights, this.blocked, end);
	}

	public boolean manages() {
		return this.rights.contains(Right.ADMIN);
	}

	/** Whether putting the other in this one's place allows nothing new. */
	boolean covers(Grant other) {
		return other.blocked || ((manages() || this.rights.containsAll(other.rights)) && !other.outlasts(this.until));
	}

	boolean outlasts(@Nullable Instant end) {
		return end != null && (this.until == null || this.until.isAfter(end));
	}

	public List<String> keys() {
		return this.rights.stream().map(Right::key).toList();
	}

	/** "Viewer", "Editor", "Manager", "Blocked", or empty for any other mixture. */
	public String level(ObjectId id) {
		if (this.blocked) {
			return "Blocked";
		}
		if (manages()) {
			return "Manager";
		}
		if (this.rights.equals(EDITOR.fittedTo(id).rights)) {
			return "Editor";
		}
		return this.rights.equals(VIEWER.rights) ? "Viewer" : "";
	}

	/** What follows the recipient in a sentence: "is Editor", "can view, edit". */
	public String phrase(ObjectId id) {
		if (this.blocked) {
			return "is blocked";
		}
		return level(id).isEmpty() ? this.rights.stream().map(Right::verb).collect(Collectors.joining(", ", "can ", ""))
				: "is " + level(id);
	}

	/** What ends that sentence: " until the end of 31 Jan 2027 (UTC)", or nothing. */
	public String ending() {
		return (this.until != null) ? " " + Ends.phrase(this.until) : "";
	}

}
