package app.contacts.support;

import java.nio.charset.StandardCharsets;

import org.jspecify.annotations.Nullable;

/** What a password must be like. The upper bound is bcrypt's. */
public final class PasswordRules {

	public static final String DESCRIPTION = "at least 8 characters and at most 72 bytes";

	private PasswordRules() {
	}

	public static boolean allow(String password) {
		return password.length() >= 8 && password.getBytes(StandardCharsets.UTF_8).length <= 72;
	}

	public static String require(@Nullable String password) {
		if (password == null || !allow(password)) {
			throw Problem.invalid("password", "A password has " + DESCRIPTION + ".");
		}
		return password;
	}

}
