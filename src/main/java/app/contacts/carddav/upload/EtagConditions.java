package app.contacts.carddav.upload;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

import jakarta.servlet.http.HttpServletRequest;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;

import app.contacts.carddav.view.ServedCard;
import app.contacts.support.Problem;

/** The headers If-Match and If-None-Match. A list is empty when its header is absent. */
public record EtagConditions(List<String> match, List<String> noneMatch) {

	public static EtagConditions of(HttpServletRequest request) {
		return new EtagConditions(tags(request, HttpHeaders.IF_MATCH), tags(request, HttpHeaders.IF_NONE_MATCH));
	}

	/** For a name that means no card. */
	void requireNoneExpected() {
		if (!this.match.isEmpty()) {
			throw failed();
		}
	}

	/** Which versions of the contact a write may replace. */
	IntPredicate onVersionOf(ServedCard member) {
		boolean hold = matches(member) && !isCached(member);
		return (version) -> hold && (this.match.isEmpty() || this.match.contains("*") || version == member.version());
	}

	/** An edit that was refused on one device must not cost another device its own. */
	public boolean matches(ServedCard member) {
		return this.match.isEmpty()
				|| this.match.stream().anyMatch((tag) -> tag.equals("*") || member.hasContentOf(tag));
	}

	public boolean isCached(ServedCard member) {
		return Stream.of("*", member.etag(), "W/" + member.etag()).anyMatch(this.noneMatch::contains);
	}

	public static Problem failed() {
		return new Problem(HttpStatus.PRECONDITION_FAILED, "The card is not as the request expects. Sync first.");
	}

	private static List<String> tags(HttpServletRequest request, String header) {
		return Collections.list(request.getHeaders(header))
			.stream()
			.flatMap((value) -> Arrays.stream(value.split(",", -1)))
			.map(String::strip)
			.toList();
	}

}
