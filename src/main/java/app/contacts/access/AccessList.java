package app.contacts.access;

import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;
import org.springframework.security.acls.domain.AccessControlEntryImpl;
import org.springframework.security.acls.domain.AuditLogger;
import org.springframework.security.acls.domain.DefaultPermissionGrantingStrategy;
import org.springframework.security.acls.domain.PrincipalSid;
import org.springframework.security.acls.model.AccessControlEntry;
import org.springframework.security.acls.model.Acl;
import org.springframework.security.acls.model.NotFoundException;
import org.springframework.security.acls.model.ObjectIdentity;
import org.springframework.security.acls.model.Permission;
import org.springframework.security.acls.model.PermissionGrantingStrategy;
import org.springframework.security.acls.model.Sid;
import org.springframework.util.Assert;

/**
 * An {@link Acl} that cannot change. The stock {@code AclImpl} is mutable and can be
 * filled only through its security checks or by reflection. Deciding is left to the stock
 * strategy.
 */
public final class AccessList implements Acl {

	private final Head head;

	private final List<Line> lines;

	private final @Nullable AccessList parent;

	private final List<AccessControlEntry> aces;

	private final transient PermissionGrantingStrategy strategy;

	/** If not null, the book's list holds only the entries for these. */
	private final transient @Nullable Sids narrowedTo;

	AccessList(Head head, List<Line> lines, @Nullable AccessList parent, @Nullable Sids narrowedTo) {
		this(head, lines, parent, narrowedTo, (granted, ace) -> {
		});
	}

	private AccessList(Head head, List<Line> lines, @Nullable AccessList parent, @Nullable Sids narrowedTo,
			AuditLogger observer) {
		this.narrowedTo = narrowedTo;
		this.head = head;
		this.lines = lines;
		this.parent = parent;
		this.strategy = new DefaultPermissionGrantingStrategy(observer);
		this.aces = lines.stream()
			.<AccessControlEntry>map((line) -> new AccessControlEntryImpl(line.id(), this, line.sid(), line.right(),
					line.granting(), false, false))
			.toList();
	}

	public ObjectId id() {
		return this.head.id();
	}

	/** The book itself, or the book that the contact is in. */
	public BookId book() {
		return new BookId((this.parent != null) ? this.parent.id().value() : id().value());
	}

	/** The owner of {@link #book()}. */
	public Recipient bookOwner() {
		return (this.parent != null) ? this.parent.bookOwner() : this.head.owner();
	}

	Recipient creator() {
		return this.head.owner();
	}

	public boolean isPrivate() {
		return this.parent != null && !this.head.inheriting();
	}

	/** Whether it can decide for these SIDs; for null, whether it is whole. */
	boolean serves(@Nullable Sids holder) {
		return this.narrowedTo == null || this.narrowedTo.equals(holder);
	}

	/** This list's own entries, one for each recipient. */
	public List<Entry> own() {
		Assert.state(this.parent != null || serves(null), "This list was loaded for decisions alone");
		Map<Recipient, List<Line>> byRecipient = this.lines.stream()
			.collect(Collectors.groupingBy(Line::recipient, LinkedHashMap::new, Collectors.toList()));
		return byRecipient.entrySet()
			.stream()
			.map((group) -> new Entry(id(), group.getKey(),
					new Grant(group.getValue().stream().map(Line::right).collect(Collectors.toSet()),
							!group.getValue().get(0).granting(), group.getValue().get(0).until())))
			.toList();
	}

	public List<Entry> inherited() {
		return (this.parent != null && this.head.inheriting()) ? this.parent.own() : List.of();
	}

	public Optional<Entry> entryFor(Recipient recipient) {
		return own().stream().filter((entry) -> entry.recipient().sid() == recipient.sid()).findFirst();
	}

	/** When someone who has this right loses it, if nothing changes; null for never. */
	@Nullable Instant endOf(Right right, Sids holder) {
		Instant last = Instant.MIN;
		for (Entry entry : Stream.concat(own().stream(), inherited().stream()).toList()) {
			Grant grant = entry.grant();
			if (holder.ids().contains(entry.recipient().sid()) && (grant.manages() || grant.rights().contains(right))
					&& (entry.on().equals(id()) || !isBlockedOnBook(holder))) {
				if (grant.until() == null) {
					return null;
				}
				last = grant.outlasts(last) ? grant.until() : last;
			}
		}
		return last;
	}

	private boolean isBlockedOnBook(Sids holder) {
		return inherited().stream()
			.anyMatch((entry) -> entry.grant().blocked() && entry.recipient().sid() == holder.user());
	}

	/** The entry that decides this one permission, as the real strategy reports it. */
	Optional<Entry> decidingEntry(Right right, List<Sid> sids) {
		List<AccessControlEntry> decided = new ArrayList<>();
		try {
			observedBy((granted, ace) -> decided.add(ace)).isGranted(List.of(right), sids, false);
		}
		catch (NotFoundException noEntry) {
			return Optional.empty();
		}
		AccessList list = (AccessList) decided.get(0).getAcl();
		return list.entryFor(list.lines.get(list.aces.indexOf(decided.get(0))).recipient());
	}

	private AccessList observedBy(AuditLogger observer) {
		return new AccessList(this.head, this.lines, (this.parent != null) ? this.parent.observedBy(observer) : null,
				this.narrowedTo, observer);
	}

	@Override
	public boolean isGranted(List<Permission> permissions, List<Sid> sids, boolean administrativeMode) {
		if (!isEntriesInheriting() && this.lines.stream().noneMatch((line) -> line.concerns(permissions, sids))) {
			throw new NoEntry();
		}
		return this.strategy.isGranted(this, permissions, sids, administrativeMode);
	}

	@Override
	public List<AccessControlEntry> getEntries() {
		return this.aces;
	}

	@Override
	public ObjectIdentity getObjectIdentity() {
		return id().identity();
	}

	@Override
	public Sid getOwner() {
		return new PrincipalSid(this.head.owner().name());
	}

	@Override
	public @Nullable Acl getParentAcl() {
		return this.parent;
	}

	@Override
	public boolean isEntriesInheriting() {
		return this.head.inheriting();
	}

	@Override
	public boolean isSidLoaded(List<Sid> sids) {
		return serves(null) || this.lines.stream().map(Line::sid).toList().containsAll(sids);
	}

	/** A row of acl_object_identity. */
	record Head(ObjectId id, @Nullable BookId parent, Recipient owner, boolean inheriting) {
	}

	/** A row of acl_entry. */
	record Line(long id, Sid sid, Recipient recipient, Right right, boolean granting, @Nullable Instant until) {

		boolean concerns(List<Permission> permissions, List<Sid> sids) {
			for (Permission asked : permissions) {
				if (asked.getMask() == this.right.getMask()) {
					return sids.contains(this.sid);
				}
			}
			return false;
		}

	}

	/**
	 * What the stock strategy would throw, without the stack trace. A page gets this
	 * answer some 200 times, and the traces took longer than its SQL.
	 */
	private static final class NoEntry extends NotFoundException {

		NoEntry() {
			super("No entry for these permissions and SIDs");
		}

		@Override
		public synchronized Throwable fillInStackTrace() {
			return this;
		}

	}

}
