package app.contacts.access;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.security.acls.domain.GrantedAuthoritySid;
import org.springframework.security.acls.domain.PrincipalSid;
import org.springframework.security.acls.jdbc.LookupStrategy;
import org.springframework.security.acls.model.Acl;
import org.springframework.security.acls.model.ObjectIdentity;
import org.springframework.security.acls.model.Sid;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;

import app.contacts.account.Account;
import app.contacts.support.Problem;
import app.contacts.support.Timestamps;

/**
 * Loads any number of ACLs in two statements, by primary key. The stock
 * {@code BasicLookupStrategy} builds a chain of ORs that both databases answer by
 * scanning, and knows nothing of entries that end.
 */
public final class AclLookup implements LookupStrategy {

	/** COALESCE keeps the first join an outer one, which PostgreSQL cannot turn round. */
	private static final String SELECT = """
			SELECT o.id, o.object_id_class, o.parent_object, o.entries_inheriting, o.owner_sid, owner.sid AS owner_name,
			       e.id AS entry_id, e.mask, e.granting, e.ends_at, s.id AS sid_id, s.principal, s.sid, g.name,
			       g.id IS NOT NULL AND g.name_key IS NULL AS deleted_group
			FROM UNNEST(CAST(? AS BIGINT ARRAY)) listed (id)
			LEFT JOIN acl_object_identity o ON o.id = listed.id
			LEFT JOIN acl_sid owner ON owner.id = o.owner_sid
			LEFT JOIN acl_entry e ON e.acl_object_identity = o.id AND %s
			  AND CASE WHEN o.parent_object IS NOT NULL THEN TRUE WHEN ? THEN TRUE ELSE e.sid = ANY(?) END
			LEFT JOIN acl_sid s ON s.id = e.sid
			LEFT JOIN user_group g ON g.id = e.sid
			WHERE COALESCE(o.id, 0) > 0
			ORDER BY o.id, e.ace_order""".formatted(AclSql.inForce("e"));

	private final JdbcClient jdbc;

	private final TransactionAclCache cache;

	public AclLookup(JdbcClient jdbc, TransactionAclCache cache) {
		this.jdbc = jdbc;
		this.cache = cache;
	}

	@Override
	public Map<ObjectIdentity, Acl> readAclsById(List<ObjectIdentity> objects, @Nullable List<Sid> sids) {
		Sids holder = caller().filter((me) -> sids != null && sids.contains(new PrincipalSid(me.username())))
			.map(Sids::of)
			.orElse(null);
		Map<ObjectIdentity, Acl> result = new HashMap<>();
		find(objects.stream().map(ObjectId::of).toList(), holder)
			.forEach((id, list) -> result.put(id.identity(), list));
		return result;
	}

	public AccessList get(ObjectId id) {
		return Optional.ofNullable(findAll(List.of(id)).get(id)).orElseThrow(Problem::notFound);
	}

	/** The lists of those objects that exist. */
	public Map<ObjectId, AccessList> findAll(Collection<? extends ObjectId> ids) {
		return find(ids, null);
	}

	/**
	 * The same, but a book's list may hold only the caller's entries. That is all a
	 * decision reads, and a page draws on many books with long lists.
	 */
	public Map<ObjectId, AccessList> findForCaller(Collection<? extends ObjectId> ids) {
		return find(ids, caller().map(Sids::of).orElse(null));
	}

	private Map<ObjectId, AccessList> find(Collection<? extends ObjectId> ids, @Nullable Sids holder) {
		Map<ObjectId, AccessList> found = new HashMap<>();
		Set<ObjectId> missing = new HashSet<>();
		ids.forEach((id) -> this.cache.find(id)
			.filter((list) -> list.serves(holder))
			.ifPresentOrElse((list) -> found.put(id, list), () -> missing.add(id)));
		if (missing.isEmpty()) {
			return found;
		}
		Map<AccessList.Head, List<AccessList.Line>> rows = this.jdbc.sql(SELECT)
			.param(missing.stream().map(ObjectId::value).distinct().toArray(Long[]::new))
			.param(holder == null)
			.param((holder != null) ? holder.ids().toArray(Long[]::new) : new Long[0])
			.query(AclLookup::map);
		// A book's number asked for as a contact, or the reverse, names nothing.
		rows.keySet().removeIf((head) -> !missing.contains(head.id()));
		Map<ObjectId, AccessList> parents = find(
				rows.keySet().stream().map(AccessList.Head::parent).filter(Objects::nonNull).distinct().toList(),
				holder);
		rows.forEach((head, lines) -> {
			AccessList list = new AccessList(head, List.copyOf(lines), parents.get(head.parent()), holder);
			found.put(head.id(), list);
			this.cache.put(list);
		});
		return found;
	}

	private static Optional<Account> caller() {
		Authentication caller = SecurityContextHolder.getContext().getAuthentication();
		return (caller != null && caller.getPrincipal() instanceof Account account) ? Optional.of(account)
				: Optional.empty();
	}

	private static Map<AccessList.Head, List<AccessList.Line>> map(ResultSet row) throws SQLException {
		Map<AccessList.Head, List<AccessList.Line>> rows = new HashMap<>();
		List<AccessList.Line> lines = new ArrayList<>();
		long current = 0;
		while (row.next()) {
			if (row.getLong("id") != current) {
				current = row.getLong("id");
				lines = new ArrayList<>();
				rows.put(head(row), lines);
			}
			if (row.getLong("entry_id") != 0 && !row.getBoolean("deleted_group")) {
				lines.add(line(row));
			}
		}
		return rows;
	}

	private static AccessList.Head head(ResultSet row) throws SQLException {
		boolean book = row.getLong("object_id_class") == BookId.CLASS_ID;
		return new AccessList.Head(book ? new BookId(row.getLong("id")) : new ContactId(row.getLong("id")),
				book ? null : new BookId(row.getLong("parent_object")),
				new Recipient(Recipient.Kind.USER, row.getLong("owner_sid"), row.getString("owner_name")),
				row.getBoolean("entries_inheriting"));
	}

	static AccessList.Line line(ResultSet row) throws SQLException {
		String name = row.getString("sid");
		Sid sid = row.getBoolean("principal") ? new PrincipalSid(name) : new GrantedAuthoritySid(name);
		Recipient recipient = Recipient.EVERYONE;
		if (row.getBoolean("principal")) {
			recipient = new Recipient(Recipient.Kind.USER, row.getLong("sid_id"), name);
		}
		else if (row.getString("name") != null) {
			recipient = new Recipient(Recipient.Kind.GROUP, row.getLong("sid_id"), row.getString("name"));
		}
		OffsetDateTime end = Timestamps.readOptional(row, "ends_at");
		return new AccessList.Line(row.getLong("entry_id"), sid, recipient, Right.withMask(row.getInt("mask")),
				row.getBoolean("granting"), (end != null) ? end.toInstant() : null);
	}

}
