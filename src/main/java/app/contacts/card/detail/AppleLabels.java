package app.contacts.card.detail;

import java.util.Set;

import org.springframework.util.StringUtils;

/** The labels of dates and relations that phones show in their user's language. */
public final class AppleLabels {

	private static final Set<String> KNOWN = Set.of("anniversary", "other", "assistant", "brother", "child", "father",
			"friend", "manager", "mother", "parent", "partner", "sister", "spouse");

	private AppleLabels() {
	}

	public static String of(String label) {
		return KNOWN.contains(label) ? "_$!<" + StringUtils.capitalize(label) + ">!$_" : label;
	}

}
