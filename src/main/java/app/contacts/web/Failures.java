package app.contacts.web;

import java.nio.charset.IllegalCharsetNameException;
import java.nio.charset.UnsupportedCharsetException;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

import org.h2.mvstore.MVStoreException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpStatus;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.security.web.firewall.RequestRejectedException;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import org.springframework.web.multipart.MultipartException;

import app.contacts.card.InvalidCardException;
import app.contacts.database.WaitingLines;
import app.contacts.support.Problem;
import app.contacts.support.Secrets;

/** Decides which status and message an exception deserves. */
public final class Failures {

	private static final Logger log = LoggerFactory.getLogger(Failures.class);

	/** Lock time-outs and deadlocks, on PostgreSQL and on H2. */
	private static final Set<String> BUSY = Set.of("55P03", "40P01", "40001", "HYT00");

	private static final Pattern UNREACHABLE = Pattern.compile("08...|57P0.|53...|90028|90031|90067|90098|90108|90121");

	private Failures() {
	}

	public static Problem explain(Throwable failure) {
		for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
			if (cause instanceof Problem problem) {
				return problem;
			}
		}
		for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
			Problem problem = (cause instanceof SQLException sql) ? ofDatabase(sql) : ofRequest(cause);
			if (problem != null) {
				return problem;
			}
		}
		String reference = Secrets.random().substring(0, 11);
		log.error("Unexpected failure {}", reference, failure);
		return new Problem(HttpStatus.INTERNAL_SERVER_ERROR,
				"Something went wrong on our side. Your administrator finds it in the log under " + reference + ".");
	}

	private static @Nullable Problem ofDatabase(SQLException failure) {
		String state = Objects.requireNonNullElse(failure.getSQLState(), "");
		if (BUSY.contains(state)) {
			return WaitingLines.busy();
		}
		// The pool says "Connection is closed", with no state, when it has dropped a dead
		// one.
		if (failure instanceof SQLTransientConnectionException || failure.getCause() instanceof MVStoreException
				|| UNREACHABLE.matcher(state).matches() || "Connection is closed".equals(failure.getMessage())) {
			log.warn("The database does not answer: {}", failure.getMessage());
			return new Problem(HttpStatus.SERVICE_UNAVAILABLE,
					"The database does not answer at the moment. Try again shortly.");
		}
		return null;
	}

	private static @Nullable Problem ofRequest(Throwable failure) {
		if (failure instanceof InvalidCardException) {
			return Problem.invalid(String.valueOf(failure.getMessage()));
		}
		if (failure instanceof MethodArgumentTypeMismatchException mismatch) {
			return mismatch.getParameter().hasParameterAnnotation(PathVariable.class) ? Problem.notFound()
					: Problem.invalid("The value of '" + mismatch.getName() + "' is not valid.");
		}
		if (failure instanceof HttpMessageNotReadableException) {
			return Problem.invalid(JsonErrors.describe(failure.getCause()));
		}
		if (failure instanceof RequestRejectedException || failure instanceof UnsupportedCharsetException
				|| failure instanceof IllegalCharsetNameException || isContainerRefusal(failure)) {
			return Problem.invalid(
					"The address, the method, a header or the form data of this request is malformed or too long.");
		}
		if (failure instanceof ErrorResponse standard && standard.getStatusCode().is4xxClientError()) {
			HttpStatus status = HttpStatus.valueOf(standard.getStatusCode().value());
			return (status == HttpStatus.NOT_FOUND) ? Problem.notFound() : new Problem(status,
					Objects.requireNonNullElse(standard.getBody().getDetail(), status.getReasonPhrase()));
		}
		return (failure instanceof MultipartException)
				? Problem.invalid("The upload did not arrive whole. Choose the file again.") : null;
	}

	/** What Jetty and Tomcat throw for parameters that they cannot decode. */
	private static boolean isContainerRefusal(Throwable failure) {
		String type = failure.getClass().getName();
		return type.startsWith("org.eclipse.jetty.http.BadMessageException")
				|| type.startsWith("org.eclipse.jetty.http.HttpException")
				|| type.equals("org.apache.tomcat.util.http.InvalidParameterException");
	}

}
