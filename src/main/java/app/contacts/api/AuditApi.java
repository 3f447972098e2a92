package app.contacts.api;

import java.time.LocalDate;
import java.time.OffsetDateTime;

import org.jspecify.annotations.Nullable;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

import app.contacts.access.ObjectId;
import app.contacts.admin.AuditService;
import app.contacts.audit.Action;
import app.contacts.audit.AuditFilter;
import app.contacts.audit.AuditRecord;

@RestController
class AuditApi {

	private final AuditService audit;

	AuditApi(AuditService audit) {
		this.audit = audit;
	}

	@GetMapping("/api/v1/audit")
	Items<RecordJson> list(@RequestParam(defaultValue = "") String user,
			@RequestParam(required = false) @Nullable Action action,
			@RequestParam(required = false) @DateTimeFormat(pattern = "uuuu-MM-dd") @Nullable LocalDate from,
			@RequestParam(required = false) @DateTimeFormat(pattern = "uuuu-MM-dd") @Nullable LocalDate to,
			@RequestParam(defaultValue = "9223372036854775807") long after,
			@RequestParam(defaultValue = Items.DEFAULT_LIMIT) int limit) {
		AuditFilter filter = new AuditFilter(user, action, from, to, after);
		return Items.byKey(limit, (size) -> this.audit.list(filter, size).stream().map(RecordJson::of).toList(),
				RecordJson::id);
	}

	record RecordJson(long id, OffsetDateTime time, Action action, String actor, String actingAs, String address,
			String subject, @Nullable ObjectJson object, String detail) {

		static RecordJson of(AuditService.Line line) {
			AuditRecord it = line.record();
			ObjectId object = line.object();
			return new RecordJson(it.id(), it.time(), it.event().action(), it.actor().username(), it.actor().actingAs(),
					it.actor().address(), it.event().subject(),
					(object != null) ? new ObjectJson(object.type(), object.value(), line.objectName()) : null,
					it.event().detail());
		}

	}

	record ObjectJson(String type, long id, @Nullable String name) {
	}

}
