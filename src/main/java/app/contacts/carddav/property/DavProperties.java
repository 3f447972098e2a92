package app.contacts.carddav.property;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import javax.xml.namespace.QName;

import org.jspecify.annotations.Nullable;

/** A resource's properties as XML. Each is worked out only if it is asked for. */
public final class DavProperties {

	private final Map<QName, Supplier<@Nullable String>> values = new LinkedHashMap<>();

	public DavProperties with(QName name, Supplier<@Nullable String> value) {
		this.values.put(name, value);
		return this;
	}

	Set<QName> names() {
		return this.values.keySet();
	}

	/** Null if the resource has no such property. */
	public @Nullable String value(QName name) {
		Supplier<@Nullable String> value = this.values.get(name);
		return (value != null) ? value.get() : null;
	}

}
