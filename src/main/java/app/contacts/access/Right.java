package app.contacts.access;

import java.util.Arrays;
import java.util.Locale;

import org.jspecify.annotations.Nullable;
import org.springframework.security.acls.domain.AclFormattingUtils;
import org.springframework.security.acls.model.Permission;

import app.contacts.support.Problem;
import app.contacts.support.Texts;

/** The five permissions, with the masks of Spring Security's {@code BasePermission}. */
public enum Right implements Permission {

	READ(1, "view"), WRITE(2, "edit"), CREATE(4, "add contacts"), DELETE(8, "delete"), ADMIN(16, "manage");

	private final int mask;

	private final String verb;

	Right(int mask, String verb) {
		this.mask = mask;
		this.verb = verb;
	}

	public static Right named(@Nullable String key) {
		return Arrays.stream(values())
			.filter((right) -> right.key().equals(key))
			.findFirst()
			.orElseThrow(() -> Problem.invalid("permissions", "There is no permission '"
					+ Texts.line(String.valueOf(key), 40) + "'. Use read, write, create, delete or admin."));
	}

	static Right withMask(int mask) {
		for (Right right : values()) {
			if (right.mask == mask) {
				return right;
			}
		}
		throw new IllegalArgumentException("No permission has the mask " + mask);
	}

	/** The name in rules and in the API. */
	public String key() {
		return name().toLowerCase(Locale.ROOT);
	}

	/** What follows "can" on a page. */
	public String verb() {
		return this.verb;
	}

	@Override
	public int getMask() {
		return this.mask;
	}

	@Override
	public String getPattern() {
		return AclFormattingUtils.printBinary(this.mask, name().charAt(0));
	}

}
