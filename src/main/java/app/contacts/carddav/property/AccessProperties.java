package app.contacts.carddav.property;

import java.util.function.Supplier;

import org.jspecify.annotations.Nullable;

import app.contacts.access.Right;
import app.contacts.access.Rights;
import app.contacts.carddav.view.DavPath;
import app.contacts.carddav.xml.Xml;

/**
 * The properties of WebDAV ACL (RFC 3744). An address is one user's alone, so its list
 * has one entry: what that user may do. Who else has access is for the pages to tell.
 */
final class AccessProperties {

	private static final String SUPPORTED = supported("all", "Everything", supported("read", "Read", "")
			+ supported("read-acl", "Read the access list", "")
			+ supported("read-current-user-privilege-set", "Read one's own privileges", "")
			+ supported("write", "Write",
					supported("write-content", "Edit a card", "") + supported("write-properties", "Set properties", "")
							+ supported("bind", "Add a card", "") + supported("unbind", "Delete a card", ""))
			+ supported("write-acl", "Change the access list", ""));

	private AccessProperties() {
	}

	/** The owner is a username, or null if there is none to tell. */
	static DavProperties add(DavProperties properties, DavPath path, Supplier<@Nullable String> owner,
			Supplier<Rights> rights) {
		return properties.with(Xml.dav("owner"), () -> {
			String name = owner.get();
			return (name != null) ? Xml.href(path.principals().href() + name + "/") : "";
		})
			.with(Xml.dav("group"), () -> "")
			.with(Xml.dav("principal-collection-set"), () -> Xml.href(path.principals().href()))
			.with(Xml.dav("supported-privilege-set"), () -> SUPPORTED)
			.with(Xml.dav("current-user-privilege-set"), () -> privileges(rights.get()))
			.with(Xml.dav("acl"),
					() -> "<d:ace><d:principal>" + Xml.href(path.principal().href()) + "</d:principal><d:grant>"
							+ privileges(rights.get()) + "</d:grant><d:protected/></d:ace>")
			.with(Xml.dav("acl-restrictions"), () -> "<d:grant-only/><d:no-invert/>")
			.with(Xml.dav("inherited-acl-set"), () -> "");
	}

	/**
	 * Whoever may add a contact may edit it. {@code write-properties} is never named,
	 * because Thunderbird takes it for leave to edit.
	 */
	private static String privileges(Rights rights) {
		boolean adds = rights.has(Right.CREATE);
		return privilege("read", true) + privilege("read-acl", true)
				+ privilege("read-current-user-privilege-set", true)
				+ privilege("write", adds && rights.has(Right.WRITE) && rights.has(Right.DELETE))
				+ privilege("write-content", adds || rights.has(Right.WRITE)) + privilege("bind", adds)
				+ privilege("unbind", rights.has(Right.DELETE));
	}

	private static String privilege(String name, boolean held) {
		return held ? "<d:privilege><d:" + name + "/></d:privilege>" : "";
	}

	private static String supported(String name, String description, String parts) {
		return "<d:supported-privilege>" + privilege(name, true) + "<d:description xml:lang=\"en\">" + description
				+ "</d:description>" + parts + "</d:supported-privilege>";
	}

}
