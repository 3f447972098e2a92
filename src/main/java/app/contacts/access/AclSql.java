package app.contacts.access;

/**
 * The access decision as a SQL condition, for lists. This is the only place that mirrors
 * {@code DefaultPermissionGrantingStrategy}; a property test holds the two equal.
 * <p>
 * Only a user's own entry can deny, and it is looked at first. So one level says yes when
 * all of its matching entries grant, no when one denies, and nothing (SQL's null) when
 * none matches. An entry whose end has passed matches nothing.
 */
public final class AclSql {

	/** The database's time, so that all nodes agree. */
	static final String NOW = "(SELECT instant FROM acl_clock)";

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
		return entries(classId, true);
	}

	/**
	 * Whether the object's own list has an entry for {@code :sids}. If not, it can be
	 * read only through its book. This too only narrows, at a third of the cost of
	 * deciding.
	 */
	public static String names(String object) {
		return own(object, Right.READ, "sids") + " IS NOT NULL";
	}

	/**
	 * Selects, as {@code id}, the contacts that might be kept from a reader of their
	 * book: the private ones in {@code :books}, and those that block one of
	 * {@code :sids}.
	 */
	public static String withheld() {
		return """
				SELECT o.id FROM acl_object_identity b
				JOIN acl_object_identity o ON o.parent_object = b.id AND o.entries_inheriting = FALSE
				WHERE b.id = ANY(:books)
				UNION\s""" + entries(ContactId.CLASS_ID, false);
	}

	/**
	 * Selects, as {@code id}, the contacts whose own list blocks one of {@code :sids}.
	 */
	public static String blocking() {
		return entries(ContactId.CLASS_ID, false);
	}

	/**
	 * The latest end that has passed among the entries of {@code :sids}, or null. This is
	 * the only trace of an end until the entry is cleared away.
	 */
	public static String lastEnd() {
		return "(SELECT MAX(e.ends_at) FROM acl_entry e WHERE e.ends_at <= " + NOW + " AND e.sid + 0 IN (:sids))";
	}

	/** Whether the {@code acl_entry} with this alias still counts. */
	public static String inForce(String entry) {
		return "((" + entry + ".ends_at <= " + NOW + ") IS NOT TRUE)";
	}

	/**
	 * The SIDs are a table of their own: when a limit cuts an IN off, H2 resumes it in
	 * the statement's next run.
	 */
	private static String entries(long classId, boolean granting) {
		return """
				SELECT e.acl_object_identity AS id FROM (SELECT id FROM acl_sid WHERE id IN (:sids)) s
				LEFT JOIN acl_entry e ON e.sid = s.id AND e.object_id_class = %d AND e.mask = 1 AND e.granting = %b
				WHERE e.acl_object_identity + 0 > 0""".formatted(classId, granting);
	}

	private static String grants(String object, Right right, String sids) {
		return "COALESCE(" + own(object, right, sids) + ", " + inherited(object, right, sids) + ", FALSE)";
	}

	/** With "+ 0", PostgreSQL descends the index once, rather than once for each SID. */
	private static String own(String object, Right right, String sids) {
		return """
				(SELECT BOOL_AND(own.granting) FROM acl_entry own
				 WHERE own.acl_object_identity = %s AND own.mask = %d AND own.sid + 0 IN (:%s) AND %s)"""
			.formatted(object, right.getMask(), sids, inForce("own"));
	}

	/** The outer join keeps H2 from starting at the book and scanning its contacts. */
	private static String inherited(String object, Right right, String sids) {
		return """
				(SELECT BOOL_AND(inherited.granting) FROM acl_object_identity child
				 LEFT JOIN acl_entry inherited ON inherited.acl_object_identity = child.parent_object
				   AND inherited.mask = %d AND inherited.sid IN (:%s) AND %s
				 WHERE child.id = %s AND child.entries_inheriting)""".formatted(right.getMask(), sids,
				inForce("inherited"), object);
	}

}
