package app.contacts.maintenance;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Properties;

import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.support.PropertiesLoaderUtils;

import app.contacts.database.Migrations;

/**
 * Which Contacts this is.
 *
 * @param commit "unknown" if it was built without git
 */
public record Build(String version, String commit, String schema) {

	public static Build current() {
		try {
			return of(PropertiesLoaderUtils.loadProperties(new ClassPathResource("/build.properties", Build.class)));
		}
		catch (IOException ex) {
			throw new UncheckedIOException(ex);
		}
	}

	static Build of(Properties facts) {
		return new Build(fact(facts, "version"), fact(facts, "commit"), Migrations.latest());
	}

	private static String fact(Properties facts, String name) {
		String value = facts.getProperty(name, "");
		return (value.isEmpty() || value.startsWith("${")) ? "unknown" : value;
	}

	@Override
	public String toString() {
		return "Contacts " + this.version + ", commit " + this.commit + ", schema " + this.schema;
	}

}
