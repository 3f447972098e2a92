package app.contacts.support;

import org.springframework.http.HttpStatus;

/** A request that cannot be carried out, with a message for the person who made it. */
public class Problem extends RuntimeException {

	private final HttpStatus status;

	private final String field;

	public Problem(HttpStatus status, String message) {
		this(status, "", message);
	}

	private Problem(HttpStatus status, String field, String message) {
		super(message);
		this.status = status;
		this.field = field;
	}

	public static Problem invalid(String message) {
		return invalid("", message);
	}

	public static Problem invalid(String field, String message) {
		return new Problem(HttpStatus.BAD_REQUEST, field, message);
	}

	/** For input that is well-formed, but cannot be meant. */
	public static Problem unprocessable(String field, String message) {
		return new Problem(HttpStatus.UNPROCESSABLE_CONTENT, field, message);
	}

	public static Problem conflict(String message) {
		return conflict("", message);
	}

	public static Problem conflict(String field, String message) {
		return new Problem(HttpStatus.CONFLICT, field, message);
	}

	/** One wording for the unknown and the hidden, so that nobody can tell them apart. */
	public static Problem notFound() {
		return new Problem(HttpStatus.NOT_FOUND, "There is nothing here, or it is not shared with you.");
	}

	public HttpStatus status() {
		return this.status;
	}

	/** The form field at fault; empty when there is none. */
	public String field() {
		return this.field;
	}

}
