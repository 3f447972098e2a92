package app.contacts.admin;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

import org.jspecify.annotations.Nullable;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

import app.contacts.access.BookId;
import app.contacts.access.ContactId;
import app.contacts.access.ObjectId;
import app.contacts.access.Permissions;
import app.contacts.access.Right;
import app.contacts.audit.AuditFilter;
import app.contacts.audit.AuditLog;
import app.contacts.audit.AuditRecord;
import app.contacts.audit.Event;
import app.contacts.book.Books;
import app.contacts.contact.Contacts;

/** Reading the audit log. */
@Service
@Transactional
public class AuditService {

	private final AuditLog audit;

	private final Contacts contacts;

	private final Books books;

	private final Permissions permissions;

	AuditService(AuditLog audit, Contacts contacts, Books books, Permissions permissions) {
		this.audit = audit;
		this.contacts = contacts;
		this.books = books;
		this.permissions = permissions;
	}

	/** A book or a contact is named only to a reader who may read it anyway. */
	@PreAuthorize("hasAnyRole('ADMIN', 'AUDITOR') and isFullyAuthenticated() and !hasAnyAuthority('SCOPE_read', 'SCOPE_write')")
	public List<Line> list(AuditFilter filter, int limit) {
		List<AuditRecord> records = this.audit.find(filter, limit);
		List<ObjectId> ids = records.stream().map(AuditService::object).filter(Objects::nonNull).distinct().toList();
		this.permissions.prepare(ids);
		Map<ObjectId, String> names = new HashMap<>();
		List<ContactId> readable = new ArrayList<>();
		for (ObjectId id : ids.stream().filter((candidate) -> this.permissions.allow(candidate, Right.READ)).toList()) {
			if (id instanceof BookId book) {
				this.books.find(book)
					.filter((found) -> found.deletedAt() == null)
					.ifPresent((found) -> names.put(id, found.name()));
			}
			else {
				readable.add((ContactId) id);
			}
		}
		this.contacts.findAll(readable).forEach((row) -> names.put(row.id(), row.title()));
		return records.stream().map((record) -> new Line(record, object(record), names.get(object(record)))).toList();
	}

	private static @Nullable ObjectId object(AuditRecord record) {
		Event event = record.event();
		return event.objectType().isEmpty() ? null : ObjectId.of(event.objectType(), event.objectId());
	}

	/** A record, with the name of its object if the reader may know it. */
	public record Line(AuditRecord record, @Nullable ObjectId object, @Nullable String objectName) {
	}

}
