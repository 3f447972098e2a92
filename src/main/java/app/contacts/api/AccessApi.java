package app.contacts.api;

import java.security.Principal;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.util.CollectionUtils;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

import app.contacts.access.ContactId;
import app.contacts.access.Ends;
import app.contacts.access.Entry;
import app.contacts.access.Grant;
import app.contacts.access.ObjectId;
import app.contacts.sharing.DirectoryService;
import app.contacts.sharing.Explanation;
import app.contacts.sharing.ExplanationService;
import app.contacts.sharing.Shares;
import app.contacts.sharing.Sharing;
import app.contacts.sharing.SharingService;
import app.contacts.support.Problem;

@RestController
@RequestMapping("/api/v1")
class AccessApi {

	private final SharingService sharing;

	private final DirectoryService directory;

	private final ExplanationService explanations;

	AccessApi(SharingService sharing, DirectoryService directory, ExplanationService explanations) {
		this.sharing = sharing;
		this.directory = directory;
		this.explanations = explanations;
	}

	@GetMapping(Shares.ROUTE + "/access")
	Items<EntryJson> list(@PathVariable String kind, @PathVariable long number,
			@RequestParam(defaultValue = "0") int after, @RequestParam(defaultValue = Items.DEFAULT_LIMIT) int limit) {
		Sharing found = this.sharing.get(ObjectId.of(kind, number));
		return Items.byPosition(after, limit,
				found.all().stream().map((entry) -> EntryJson.of(entry, found.id())).toList());
	}

	@PutMapping(Shares.ROUTE + "/access/{recipient}")
	@ResponseStatus(HttpStatus.NO_CONTENT)
	void put(@PathVariable String kind, @PathVariable long number, @PathVariable String recipient,
			@RequestBody GrantJson body) {
		Shares.share(this.sharing, ObjectId.of(kind, number), this.directory.recipient(recipient),
				body.toGrant().endingAt(Ends.at(body.until())));
	}

	@DeleteMapping(Shares.ROUTE + "/access/{recipient}")
	@ResponseStatus(HttpStatus.NO_CONTENT)
	void delete(@PathVariable String kind, @PathVariable long number, @PathVariable String recipient) {
		Shares.revoke(this.sharing, ObjectId.of(kind, number), this.directory.recipient(recipient));
	}

	@PutMapping("/contacts/{id}/inheritance")
	@ResponseStatus(HttpStatus.NO_CONTENT)
	void inheritance(@PathVariable ContactId id, @RequestBody Inheritance body) {
		this.sharing.setInheriting(id, Json.required(body.inherit(), "inherit"), false);
	}

	@GetMapping(Shares.ROUTE + "/explanation")
	ExplanationJson explanation(@PathVariable String kind, @PathVariable long number,
			@RequestParam(defaultValue = "") String user, Principal caller) {
		Explanation explanation = this.explanations.explain(ObjectId.of(kind, number),
				user.isEmpty() ? caller.getName() : user);
		Map<String, Verdict> permissions = new LinkedHashMap<>();
		for (Explanation.Line line : explanation.lines()) {
			Entry entry = line.decision().entry();
			permissions.put(line.decision().right().key(), new Verdict(line.decision().allowed(), line.reason(),
					(entry != null) ? EntryJson.of(entry, explanation.id()) : null));
		}
		return new ExplanationJson(explanation.username(), permissions);
	}

	record EntryJson(String recipient, List<String> permissions, boolean blocked, boolean inherited,
			@JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Instant until) {

		static EntryJson of(Entry entry, ObjectId asked) {
			return new EntryJson(entry.recipient().key(), entry.grant().fittedTo(asked).keys(), entry.grant().blocked(),
					!entry.on().equals(asked), entry.grant().until());
		}

	}

	record GrantJson(@Nullable List<String> permissions, @Nullable Boolean blocked, @Nullable String until) {

		Grant toGrant() {
			if (!Boolean.TRUE.equals(this.blocked)) {
				return Grant.named(Json.required(this.permissions, "permissions"));
			}
			if (!CollectionUtils.isEmpty(this.permissions)) {
				throw Problem.invalid("An entry has either 'permissions' or 'blocked', not both.");
			}
			return Grant.BLOCK;
		}

	}

	record Inheritance(@Nullable Boolean inherit) {
	}

	record ExplanationJson(String user, Map<String, Verdict> permissions) {
	}

	record Verdict(boolean allowed, String reason, @Nullable EntryJson entry) {
	}

}
