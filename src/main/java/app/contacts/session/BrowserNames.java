package app.contacts.session;

import java.util.List;
import java.util.Objects;
import java.util.Optional;

import org.jspecify.annotations.Nullable;

/** Just enough of a {@code User-Agent} for people to know their own browsers. */
final class BrowserNames {

	/** In this order, because each also claims to be those that follow it. */
	private static final List<Mark> BROWSERS = List.of(new Mark("Edg", "Edge"), new Mark("OPR/", "Opera"),
			new Mark("SamsungBrowser/", "Samsung Internet"), new Mark("Firefox/", "Firefox"),
			new Mark("FxiOS/", "Firefox"), new Mark("Chrome/", "Chrome"), new Mark("CriOS/", "Chrome"),
			new Mark("Safari/", "Safari"));

	private static final List<Mark> SYSTEMS = List.of(new Mark("iPhone", "iPhone"), new Mark("iPad", "iPad"),
			new Mark("Android", "Android"), new Mark("Windows", "Windows"), new Mark("Macintosh", "macOS"),
			new Mark("CrOS", "ChromeOS"), new Mark("Linux", "Linux"));

	private BrowserNames() {
	}

	/** Such as "Firefox on Windows". */
	static String of(@Nullable String userAgent) {
		String text = Objects.requireNonNullElse(userAgent, "");
		return first(BROWSERS, text).orElse("Unknown browser")
				+ first(SYSTEMS, text).map((system) -> " on " + system).orElse("");
	}

	private static Optional<String> first(List<Mark> marks, String userAgent) {
		return marks.stream().filter((mark) -> userAgent.contains(mark.text())).map(Mark::name).findFirst();
	}

	private record Mark(String text, String name) {
	}

}
