package app.contacts.access;

import java.util.Objects;

import org.springframework.http.HttpStatus;

import app.contacts.support.Problem;

/**
 * A refusal that looks exactly like an unknown id to the caller, but is still audited.
 */
public final class Hidden extends Problem {

	Hidden() {
		super(HttpStatus.NOT_FOUND, Objects.requireNonNull(Problem.notFound().getMessage()));
	}

}
