package app.contacts.access;

/**
 * The access decision as a SQL condition, for lists. This is the only place that mirrors
 * {@code DefaultPermissionGrantingStrategy}; a property test holds the two equal.
 * <p>
 * Only a user's own entry can deny, and it is looked at first. So one level says yes when
 * all of its matching entries grant, no when one denies, and nothing (SQL's null) when
 * none matches.
 */
public final class AclSql {

	private AclSql() {
	}

	/**
	 * Whether the holder of some SIDs may do this, by that permission or by
	 * {@code admin}.
	 * @param object a column that holds the id of a book or a contact
	 * @param sids the name of a parameter that holds {@link Sids#ids()}
	 */
	public static String allows(String object, Right right, String sids) {
		// Every grant includes read, so asking for admin as well would add nothing.
		boolean enough = right == Right.READ || right == Right.ADMIN;
		return enough ? grants(object, right, sids)
				: "(" + grants(object, right, sids) + " OR " + grants(object, Right.ADMIN, sids) + ")";
	}

	/** The same, for the parameter {@code :sids}. */
	public static String allows(String object, Right right) {
		return allows(object, right, "sids");
	}

	/**
	 * Selects, as {@code id}, the books or contacts whose own list grants {@code :sids}
	 * something. This only narrows a search: {@link #allows} still decides.
	 */
	public static String granted(long classId) {
		return """
				SELECT e.acl_object_identity AS id FROM acl_sid s
				JOIN acl_entry e ON e.sid = s.id AND e.object_id_class = %d AND e.mask = 1 AND e.granting = TRUE
				WHERE s.id IN (:sids)""".formatted(classId);
	}

	private static String grants(String object, Right right, String sids) {
		return """
				COALESCE(
				  (SELECT BOOL_AND(own.granting) FROM acl_entry own
				   WHERE own.acl_object_identity = %1$s AND own.mask = %2$d AND own.sid IN (:%3$s)),
				  (SELECT BOOL_AND(inherited.granting) FROM acl_object_identity child
				   JOIN acl_entry inherited ON inherited.acl_object_identity = child.parent_object
				   WHERE child.id = %1$s AND child.entries_inheriting
				     AND inherited.mask = %2$d AND inherited.sid IN (:%3$s)),
				  FALSE)""".formatted(object, right.getMask(), sids);
	}

}
