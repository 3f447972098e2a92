package app.contacts.signin;

import java.util.List;
import java.util.regex.Pattern;

import jakarta.servlet.http.HttpServletRequest;
import org.springframework.session.web.http.DefaultCookieSerializer;

/** The stock class passes any bytes on to the database, and PostgreSQL fails on a NUL. */
final class SessionCookies extends DefaultCookieSerializer {

	private static final Pattern ID = Pattern.compile("[0-9a-f-]{36}");

	@Override
	public List<String> readCookieValues(HttpServletRequest request) {
		return super.readCookieValues(request).stream().filter(ID.asMatchPredicate()).toList();
	}

}
