package app.contacts.support;

import com.ibm.icu.text.Collator;
import com.ibm.icu.util.ULocale;

/**
 * Keys whose byte order is the Unicode order of names in any script, ignoring case and
 * accents. They sort alike on every database. They are stored, so another ICU version
 * needs a migration that computes them again.
 */
public final class SortKeys {

	private static final Collator COLLATOR = collator();

	private SortKeys() {
	}

	public static byte[] of(String name) {
		return COLLATOR.getCollationKey(Texts.line(name, 80)).toByteArray();
	}

	private static Collator collator() {
		Collator collator = Collator.getInstance(ULocale.forLanguageTag("und-u-kn-true"));
		collator.setStrength(Collator.PRIMARY);
		return collator.freeze();
	}

}
