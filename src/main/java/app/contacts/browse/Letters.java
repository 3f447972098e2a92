package app.contacts.browse;

import java.lang.Character.UnicodeScript;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The letters that a list offers to jump to. */
final class Letters {

	private static final String LATIN = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";

	private static final String KANA = "あかさたなはまやらわ";

	private static final Map<UnicodeScript, String> OTHERS = new EnumMap<>(Map.of(UnicodeScript.GREEK,
			"ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩ", UnicodeScript.CYRILLIC, "АБВГДЕЖЗИКЛМНОПРСТУФХЦЧШЩЭЮЯ", UnicodeScript.HEBREW,
			"אבגדהוזחטיכלמנסעפצקרשת", UnicodeScript.ARABIC, "ابتثجحخدذرزسشصضطظعغفقكلمنهوي", UnicodeScript.HANGUL,
			"가나다라마바사아자차카타파하", UnicodeScript.HIRAGANA, KANA, UnicodeScript.KATAKANA, KANA, UnicodeScript.HAN, KANA));

	private Letters() {
	}

	/** A to Z, and the alphabets that names on this page start in. */
	static List<String> offeredWith(List<Listed> page) {
		Stream<String> others = page.stream()
			.flatMap((listed) -> listed.row().name().codePoints().limit(1).mapToObj(UnicodeScript::of))
			.flatMap((script) -> Stream.ofNullable(OTHERS.get(script)));
		return Stream.concat(Stream.of(LATIN), others)
			.distinct()
			.flatMap((alphabet) -> alphabet.chars().mapToObj(Character::toString))
			.toList();
	}

}
