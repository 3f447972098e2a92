package app.contacts.access;

import java.time.Instant;
import java.util.Collection;
import java.util.Collections;
import java.util.Objects;
import java.util.Set;

import org.jspecify.annotations.Nullable;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.security.access.PermissionEvaluator;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.stereotype.Component;

import app.contacts.account.WayIn;

/** Asks the rules' own {@link PermissionEvaluator} what the caller may do. */
@Component
public class Permissions {

	private final PermissionEvaluator evaluator;

	private final AclLookup lookup;

	Permissions(PermissionEvaluator evaluator, AclLookup lookup) {
		this.evaluator = evaluator;
		this.lookup = lookup;
	}

	public boolean allow(ObjectId id, Right right) {
		Authentication caller = caller();
		if (right != Right.READ && WayIn.isReadOnly(caller)) {
			return false;
		}
		return this.evaluator.hasPermission(caller, id, right.key())
				|| this.evaluator.hasPermission(caller, id, Right.ADMIN.key());
	}

	public Rights on(ObjectId id) {
		Set<Right> rights = id.rights();
		if (!allow(id, Right.ADMIN)) {
			Authentication caller = caller();
			boolean readOnly = WayIn.isReadOnly(caller);
			rights.removeIf((right) -> right == Right.ADMIN || (readOnly && right != Right.READ)
					|| !this.evaluator.hasPermission(caller, id, right.key()));
		}
		return new Rights(Collections.unmodifiableSet(rights));
	}

	/**
	 * When the caller loses a right that they have, if nothing changes; null for never.
	 */
	public @Nullable Instant endOf(ObjectId id, Right right) {
		return this.lookup.get(id).endOf(right, Sids.ofCaller());
	}

	/** Refuses as the rules do: "not found" if the caller cannot even read it. */
	public void require(ObjectId id, Right right) {
		if (!allow(id, right)) {
			throw allow(id, Right.READ) ? new AccessDeniedException("Access is denied") : new Hidden();
		}
	}

	/** Loads these ACLs together, so that asking about each costs no statement. */
	public void prepare(Collection<? extends Guarded> objects) {
		this.lookup.findForCaller(objects.stream().map(Guarded::id).toList());
	}

	private static Authentication caller() {
		return Objects.requireNonNull(SecurityContextHolder.getContext().getAuthentication(), "Nobody is signed in");
	}

}
