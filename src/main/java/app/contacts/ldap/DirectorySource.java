package app.contacts.ldap;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

import app.contacts.account.Origin;
import app.contacts.database.Installation;
import app.contacts.outside.Finding;
import app.contacts.outside.Mirror;
import app.contacts.outside.OutsideGroup;
import app.contacts.outside.OutsidePerson;
import app.contacts.outside.Source;
import app.contacts.settings.LdapSettings;
import app.contacts.support.Texts;
import app.contacts.support.Timestamps;

/** Reads the directory again, and tests its settings. */
final class DirectorySource implements Source {

	private static final Logger log = LoggerFactory.getLogger(DirectorySource.class);

	private static final String LAST_REFRESH = "directory-refresh";

	private final Directory directory;

	private final DirectorySignIn signIn;

	private final Mirror mirror;

	private final Installation installation;

	private final LdapSettings settings;

	DirectorySource(Directory directory, DirectorySignIn signIn, Mirror mirror, Installation installation,
			LdapSettings settings) {
		this.directory = directory;
		this.signIn = signIn;
		this.mirror = mirror;
		this.installation = installation;
		this.settings = settings;
	}

	@Override
	public Origin origin() {
		return Origin.DIRECTORY;
	}

	@Override
	public String address() {
		return this.settings.url();
	}

	/** Everything is read before anything is changed. Each node does this on its own. */
	@Override
	public synchronized void refresh() {
		Set<String> ids = this.mirror.ids(origin());
		OffsetDateTime readAt = Timestamps.now();
		List<OutsideGroup> groups;
		List<OutsidePerson> people;
		try (DirectoryReader reader = this.directory.open()) {
			reader.anyone();
			groups = reader.allGroups();
			List<OutsideGroup> adminGroups = reader.adminGroups();
			people = reader.withIds(List.copyOf(ids))
				.stream()
				.map((entry) -> reader.describe(entry, adminGroups))
				.toList();
		}
		catch (DirectoryFailure failure) {
			log.warn("The directory could not be read, and nothing was changed. {}", failure.getMessage());
			note(readAt, Finding.wrong(String.valueOf(failure.getMessage())));
			return;
		}
		this.signIn.wake();
		this.mirror.refreshGroups(origin(), groups, readAt);
		this.mirror.refreshPeople(origin(), ids, people, readAt);
		note(readAt, Finding.fine("Found " + Texts.count(groups.size(), "group") + ", and checked "
				+ Texts.count(ids.size(), "account") + "."));
	}

	@Override
	public Optional<Refresh> lastRefresh() {
		return this.installation.find(LAST_REFRESH)
			.map((stored) -> stored.split(" ", 3))
			.map((parts) -> new Refresh(OffsetDateTime.parse(parts[0]),
					new Finding(Boolean.parseBoolean(parts[1]), parts[2])));
	}

	@Override
	public List<Finding> test(String name) {
		List<Finding> findings = new ArrayList<>();
		try (DirectoryReader reader = this.directory.open()) {
			findings.add(Finding.fine("Connected "
					+ (this.settings.isEncrypted() ? "with a trusted certificate, " : "without encryption, ")
					+ (this.settings.bindDn().isEmpty() ? "anonymously." : "as " + this.settings.bindDn() + ".")));
			findings.add(Finding
				.fine("The user filter finds people with a stable id, such as " + reader.anyone().name() + "."));
			findings.add(ofGroups(reader.allGroups().size()));
			List<OutsideGroup> adminGroups = reader.adminGroups();
			findings.add(ofAdminGroups(adminGroups.size()));
			if (!name.isEmpty()) {
				List<Entry> named = reader.named(Texts.line(name, 256));
				findings.add((named.size() == 1) ? ofPerson(named.get(0), reader.describe(named.get(0), adminGroups))
						: Finding.wrong("contacts.ldap.user-filter finds "
								+ (named.isEmpty() ? "nobody" : named.size() + " entries") + " for '"
								+ Texts.line(name, 256) + "'. To sign in, it must find one."));
			}
		}
		catch (DirectoryFailure failure) {
			findings.add(Finding.wrong(String.valueOf(failure.getMessage())));
		}
		return findings;
	}

	private Finding ofGroups(int count) {
		if (this.settings.groupBase().isEmpty()) {
			return Finding.fine("No groups are mirrored, since contacts.ldap.group-base is not set.");
		}
		return (count > 0) ? Finding.fine("The group filter finds " + Texts.count(count, "group") + ".")
				: Finding.wrong("contacts.ldap.group-filter finds no group under contacts.ldap.group-base.");
	}

	private Finding ofAdminGroups(int count) {
		String name = this.settings.adminGroup();
		if (name.isEmpty()) {
			return Finding.fine("Nobody from the directory administers, since contacts.ldap.admin-group is not set.");
		}
		return (count == 1) ? Finding.fine("The members of " + name + " administer.")
				: Finding.wrong("contacts.ldap.admin-group must be the cn of one group, and " + count + " are called '"
						+ name + "'. Nobody from the directory administers.");
	}

	private static Finding ofPerson(Entry entry, OutsidePerson person) {
		if (!person.admitted()) {
			return Finding.wrong(entry.dn() + " is disabled in the directory.");
		}
		String groups = person.groups().stream().map(OutsideGroup::name).sorted().collect(Collectors.joining(", "));
		return Finding.fine(entry.dn() + " may sign in" + (person.administrator() ? " as an administrator" : "")
				+ ", and is in " + (groups.isEmpty() ? "no group" : groups) + ".");
	}

	private void note(OffsetDateTime time, Finding outcome) {
		this.installation.put(LAST_REFRESH, Texts.line(time + " " + outcome.good() + " " + outcome.text(), 200));
	}

}
