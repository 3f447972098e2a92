package app.contacts.ldap;

import java.net.ConnectException;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.security.cert.CertificateException;
import javax.naming.AuthenticationException;
import javax.naming.LimitExceededException;
import javax.naming.NameNotFoundException;
import javax.naming.PartialResultException;
import javax.naming.directory.InvalidSearchFilterException;
import javax.net.ssl.SSLException;

import org.springframework.core.NestedExceptionUtils;

import app.contacts.support.Texts;

/** The directory gave no answer that can be relied on. The message names the cause. */
final class DirectoryFailure extends RuntimeException {

	DirectoryFailure(String message) {
		super(Texts.line(message, 500));
	}

	/**
	 * The failure in an administrator's words.
	 * @param subject what was being read, by the name of its setting
	 */
	static DirectoryFailure of(Exception failure, String subject) {
		String said = " (" + NestedExceptionUtils.getMostSpecificCause(failure).getMessage() + ")";
		DirectoryFailure explained = new DirectoryFailure(explain(failure, said, subject) + said);
		explained.initCause(failure);
		return explained;
	}

	private static String explain(Exception failure, String said, String subject) {
		if (has(failure, CertificateException.class)) {
			return "The certificate of the directory is not trusted, or is not for the host in contacts.ldap.url.";
		}
		if (has(failure, SocketTimeoutException.class) || said.contains("timed out")) {
			return "The directory did not answer within contacts.ldap.timeout-seconds.";
		}
		if (has(failure, SSLException.class)) {
			return "TLS with the directory failed. Check the scheme and the port of contacts.ldap.url.";
		}
		if (has(failure, ConnectException.class) || has(failure, UnknownHostException.class)) {
			return "Nothing answers at contacts.ldap.url.";
		}
		if (has(failure, AuthenticationException.class)) {
			return "The directory refuses contacts.ldap.bind-dn with contacts.ldap.bind-password.";
		}
		if (has(failure, NameNotFoundException.class) || has(failure, PartialResultException.class)) {
			return "This server does not have " + subject + ", or hides it from contacts.ldap.bind-dn.";
		}
		if (has(failure, LimitExceededException.class)) {
			return "The directory cut off the search under " + subject
					+ ". Raise its limits for contacts.ldap.bind-dn.";
		}
		if (has(failure, InvalidSearchFilterException.class)) {
			return "The filter for " + subject + " is malformed.";
		}
		return "The directory failed on " + subject + ".";
	}

	private static boolean has(Throwable failure, Class<? extends Throwable> kind) {
		return kind.isInstance(failure) || (failure.getCause() != null && has(failure.getCause(), kind));
	}

}
