package app.contacts.ldap;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.naming.NamingEnumeration;
import javax.naming.NamingException;
import javax.naming.PartialResultException;
import javax.naming.directory.SearchControls;
import javax.naming.directory.SearchResult;
import javax.naming.ldap.Control;
import javax.naming.ldap.LdapContext;
import javax.naming.ldap.LdapName;
import javax.naming.ldap.PagedResultsControl;
import javax.naming.ldap.PagedResultsResponseControl;

import org.jspecify.annotations.Nullable;
import org.springframework.ldap.support.LdapUtils;

import app.contacts.outside.OutsideGroup;
import app.contacts.outside.OutsidePerson;
import app.contacts.settings.LdapSettings;

/**
 * One connection to the directory. Each answer is complete, or else a
 * {@link DirectoryFailure}; the stock {@code LdapTemplate} passes a search that the
 * server cut off as a whole one.
 */
@SuppressWarnings("BanJNDI") // It asks for attributes only, never for Java objects.
final class DirectoryReader implements AutoCloseable {

	/** Active Directory gives at most 1,000 entries at once, OpenLDAP 500. */
	private static final int PAGE = 200;

	private static final int IDS_PER_SEARCH = 100;

	private final LdapContext connection;

	private final LdapSettings settings;

	private final Filters filters;

	private final Base people;

	private final Base groups;

	DirectoryReader(LdapContext connection, LdapSettings settings) {
		this.connection = connection;
		this.settings = settings;
		this.filters = new Filters(settings.userFilter(), settings.groupFilter());
		this.people = new Base("contacts.ldap.user-base", settings.userBase(),
				Stream.concat(Entry.OF_PEOPLE.stream(), Stream.of(this.filters.nameAttribute())).distinct().toList());
		this.groups = new Base("contacts.ldap.group-base", settings.groupBase(), Entry.OF_GROUPS);
	}

	List<Entry> named(String name) {
		return search(this.people, this.filters.named(name), Integer.MAX_VALUE);
	}

	/** Those of these people whom the user filter still finds. */
	List<Entry> withIds(List<String> ids) {
		List<Entry> found = new ArrayList<>();
		for (int from = 0; from < ids.size(); from += IDS_PER_SEARCH) {
			found.addAll(search(this.people,
					this.filters.withIds(ids.subList(from, Math.min(from + IDS_PER_SEARCH, ids.size()))),
					Integer.MAX_VALUE));
		}
		return found;
	}

	/**
	 * Someone whom the user filter finds. A directory that hides everyone, or their ids,
	 * answers like one that everyone has left; this tells the two apart.
	 */
	OutsidePerson anyone() {
		requireExists(this.people);
		return describe(search(this.people, this.filters.allPeople(), 1).stream()
			.findFirst()
			.orElseThrow(() -> new DirectoryFailure(
					"contacts.ldap.user-filter finds nobody under contacts.ldap.user-base, as far as contacts.ldap.bind-dn may read.")),
				List.of());
	}

	List<OutsideGroup> allGroups() {
		if (!this.groups.dn().isEmpty()) {
			requireExists(this.groups);
		}
		return groups(this.filters.allGroups());
	}

	/** All that have the name in {@code contacts.ldap.admin-group}. */
	List<OutsideGroup> adminGroups() {
		return this.settings.adminGroup().isEmpty() ? List.of()
				: groups(this.filters.groupsNamed(this.settings.adminGroup()));
	}

	/**
	 * With their groups. Of two groups with the administrators' name neither counts,
	 * since whoever may create a group somewhere could have made the second.
	 */
	OutsidePerson describe(Entry person, List<OutsideGroup> adminGroups) {
		String name = person.text(this.filters.nameAttribute());
		List<OutsideGroup> own = groups(this.filters.groupsOf(person.dn(), name));
		boolean administrator = adminGroups.size() == 1
				&& own.stream().map(OutsideGroup::id).anyMatch(adminGroups.get(0).id()::equals);
		return new OutsidePerson(person.id(), name, person.displayName(), person.text("mail"), own, administrator,
				!person.isDisabled(), person.passwordMark());
	}

	@Override
	public void close() {
		LdapUtils.closeContext(this.connection);
	}

	private List<OutsideGroup> groups(String filter) {
		return this.groups.dn().isEmpty() ? List.of()
				: search(this.groups, filter, Integer.MAX_VALUE).stream().map(Entry::asGroup).toList();
	}

	/** A search alone would take a base that lies on another server for an empty one. */
	private void requireExists(Base base) {
		try {
			this.connection.setRequestControls(null);
			this.connection.getAttributes(new LdapName(base.dn()), new String[] { "objectClass" });
		}
		catch (NamingException failure) {
			throw DirectoryFailure.of(failure, base.setting());
		}
	}

	private List<Entry> search(Base base, String filter, int enough) {
		SearchControls controls = new SearchControls(SearchControls.SUBTREE_SCOPE, 0, 0,
				base.attributes().toArray(String[]::new), false, false);
		List<Entry> found = new ArrayList<>();
		try {
			byte[] cookie = null;
			do {
				this.connection.setRequestControls(
						new Control[] { new PagedResultsControl(Math.min(PAGE, enough), cookie, Control.NONCRITICAL) });
				readPage(base, filter, controls, found);
				cookie = nextPage();
			}
			while (cookie != null && found.size() < enough);
			return found;
		}
		catch (NamingException | IOException failure) {
			throw DirectoryFailure.of(failure, base.setting());
		}
	}

	private void readPage(Base base, String filter, SearchControls controls, List<Entry> found) throws NamingException {
		try {
			NamingEnumeration<SearchResult> results = this.connection.search(new LdapName(base.dn()), filter, controls);
			while (results.hasMore()) {
				SearchResult result = results.next();
				found.add(new Entry(result.getNameInNamespace(), result.getAttributes()));
			}
		}
		catch (PartialResultException references) {
			// Thrown after the last entry. The root of every Active Directory refers to
			// other servers.
		}
	}

	private byte @Nullable [] nextPage() throws NamingException {
		for (Control control : Objects.requireNonNullElse(this.connection.getResponseControls(), new Control[0])) {
			if (control instanceof PagedResultsResponseControl page) {
				return page.getCookie();
			}
		}
		return null;
	}

	private record Base(String setting, String dn, List<String> attributes) {
	}

}
