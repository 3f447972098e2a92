package app.contacts.settings;

import org.springframework.core.env.PropertyResolver;

/**
 * Where the command {@code serve} listens.
 *
 * @param port 0 for any that is free
 * @param contextPath without a slash at its end, and so empty for the root
 */
public record HttpSettings(String host, int port, String contextPath) {

	public static HttpSettings from(PropertyResolver source) {
		SettingReader read = new SettingReader(source);
		String path = read.text("contacts.http.path", "/").strip();
		SettingReader.require(path.matches("(/[\\w-][\\w.-]*)*/?"), "contacts.http.path",
				"must be a path such as /contacts, not '" + path + "'");
		return new HttpSettings(read.text("contacts.http.host", "127.0.0.1").strip(),
				read.number("contacts.http.port", 8080, 0, 65_535), path.replaceFirst("/$", ""));
	}

}
