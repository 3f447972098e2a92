package app.contacts.contact;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

import org.springframework.http.HttpStatus;
import org.springframework.security.access.AccessDeniedException;

import app.contacts.access.ContactId;
import app.contacts.card.InvalidCardException;
import app.contacts.support.Problem;
import app.contacts.support.Texts;

/**
 * What became of a selection of contacts.
 *
 * @param leftOut how many were left out, for each reason
 */
public record BulkResult(List<ContactId> done, Map<String, Integer> leftOut) {

	/**
	 * Runs the change on each contact. A change must refuse before it writes anything.
	 */
	public static BulkResult of(List<ContactId> ids, Consumer<ContactId> change) {
		List<ContactId> done = new ArrayList<>();
		Map<String, Integer> leftOut = new LinkedHashMap<>();
		for (ContactId id : ids) {
			try {
				change.accept(id);
				done.add(id);
			}
			catch (InvalidCardException refusal) {
				leftOut.merge(String.valueOf(refusal.getMessage()), 1, Integer::sum);
			}
			catch (Problem | AccessDeniedException refusal) {
				// What was revoked since the filter ran counts as filtered out.
				if (refusal instanceof Problem problem && problem.status() != HttpStatus.NOT_FOUND) {
					leftOut.merge(String.valueOf(problem.getMessage()), 1, Integer::sum);
				}
			}
		}
		return new BulkResult(done, leftOut);
	}

	/** Such as "Moved 2 contacts. Left out 1: you may not move it, or it is gone." */
	public String describe(int selected, String past, String verb) {
		StringBuilder text = new StringBuilder(past + " " + Texts.count(this.done.size(), "contact") + ".");
		int refused = selected - this.done.size() - this.leftOut.values().stream().mapToInt(Integer::intValue).sum();
		if (refused > 0) {
			text.append(" Left out %d: you may not %s %s.".formatted(refused, verb,
					(refused == 1) ? "it, or it is gone" : "them, or they are gone"));
		}
		this.leftOut.forEach((reason, count) -> text.append(" Left out ").append(count).append(": ").append(reason));
		return text.toString();
	}

}
