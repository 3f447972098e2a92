package app.contacts.access;

import java.util.List;

/**
 * How a contact's own access list sets it apart from its book: as a decision for one
 * contact, and as SQL for lists. Neither decides who may read it.
 *
 * @param sharedWith those with a grant of their own, but for the two who get one without
 * anybody sharing: the book's owner, and the creator as its manager
 */
public record Exposure(boolean isPrivate, List<Recipient> sharedWith) {

	public static Exposure of(AccessList list) {
		return new Exposure(list.isPrivate(),
				list.own()
					.stream()
					.filter((entry) -> !entry.grant().blocked() && !entry.recipient().equals(list.bookOwner()))
					.filter((entry) -> !(entry.grant().manages() && entry.recipient().equals(list.creator())))
					.map(Entry::recipient)
					.toList());
	}

	/** Whether the contact whose id is in this column is private. */
	public static String isPrivate(String contact) {
		return "NOT (SELECT o.entries_inheriting FROM acl_object_identity o WHERE o.id = " + contact + ")";
	}

	/** Whether {@link #sharedWith} has anyone but the user {@code :me}. */
	public static String isSharedWithOthers(String contact) {
		return """
				(SELECT 1 FROM acl_entry e LEFT JOIN acl_object_identity o ON o.id = e.acl_object_identity
				 LEFT JOIN acl_object_identity b ON b.id = o.parent_object
				 WHERE e.acl_object_identity = %s AND e.mask = 1 AND e.granting AND e.sid <> :me AND e.sid <> b.owner_sid
				   AND %s
				   AND (e.sid <> o.owner_sid OR (SELECT 1 FROM acl_entry m
				        WHERE m.acl_object_identity = e.acl_object_identity AND m.mask = %d AND m.sid + 0 = e.sid LIMIT 1) IS NULL)
				 LIMIT 1) IS NOT NULL"""
			.formatted(contact, AclSql.inForce("e"), Right.ADMIN.getMask());
	}

	/**
	 * Selects, as {@code id}, the contacts whose own list grants this to the SIDs that
	 * meet the condition.
	 */
	public static String granting(Right right, String condition) {
		return """
				SELECT e.acl_object_identity AS id FROM (SELECT id FROM acl_sid WHERE id %s) s
				LEFT JOIN acl_entry e ON e.sid = s.id AND e.object_id_class = %d AND e.mask = %d AND e.granting = TRUE
				WHERE e.acl_object_identity + 0 > 0""".formatted(condition, ContactId.CLASS_ID, right.getMask());
	}

}
