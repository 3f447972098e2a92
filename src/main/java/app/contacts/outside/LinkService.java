package app.contacts.outside;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

import app.contacts.account.Account;
import app.contacts.account.AccountAdminService;
import app.contacts.account.Accounts;
import app.contacts.account.AppPasswords;
import app.contacts.account.ForAdministrators;
import app.contacts.account.Group;
import app.contacts.account.Origin;
import app.contacts.account.Profiles;
import app.contacts.account.Role;
import app.contacts.audit.Action;
import app.contacts.audit.AuditLog;
import app.contacts.audit.Event;
import app.contacts.audit.Notices;
import app.contacts.database.Installation;
import app.contacts.support.Problem;

/** Changes who signs in to an account. Its SID, and so its books and shares, stay. */
@Service
@Transactional
public class LinkService {

	private final AccountAdminService administration;

	private final Accounts accounts;

	private final Profiles profiles;

	private final AppPasswords appPasswords;

	private final Links links;

	private final AccountMirror mirrored;

	private final GroupMirror groups;

	private final Installation installation;

	private final AuditLog audit;

	private final Notices notices;

	LinkService(AccountAdminService administration, Accounts accounts, Profiles profiles, AppPasswords appPasswords,
			Links links, AccountMirror mirrored, GroupMirror groups, Installation installation, AuditLog audit,
			Notices notices) {
		this.administration = administration;
		this.accounts = accounts;
		this.profiles = profiles;
		this.appPasswords = appPasswords;
		this.links = links;
		this.mirrored = mirrored;
		this.groups = groups;
		this.installation = installation;
		this.audit = audit;
		this.notices = notices;
	}

	@ForAdministrators
	public List<Namesake> namesakes() {
		return this.links.namesakes();
	}

	/** The newcomer's sign-in leads to the kept account from now on, and to no other. */
	@ForAdministrators
	public void link(String keptName, String newcomerName) {
		this.installation.lock(Mirror.LOCK);
		Account kept = this.administration.get(keptName);
		Account newcomer = this.accounts.named("newcomer", newcomerName);
		check(kept, newcomer);
		if (this.links.of(kept).filter(Links.Link::shutOut).isPresent()) {
			this.accounts.setEnabled(kept.id(), true);
		}
		this.links.move(newcomer, kept);
		this.accounts.setOrigin(kept.id(), newcomer.origin());
		this.profiles.mirror(kept, this.profiles.of(newcomer.username()));
		this.groups.setMemberships(kept, GroupMirror.outsideGroups(newcomer));
		this.mirrored.setAdministrator(kept, newcomer.has(Role.ADMIN));
		this.appPasswords.deleteAll(kept);
		retire(newcomer, kept);
		if (!this.accounts.hasEnabledAdministrator()) {
			throw Problem
				.conflict(kept + " is the last administrator with a local account. Make someone else one first.");
		}
		String signIn = "the sign-in of " + newcomer + " in " + newcomer.origin().source();
		this.audit.record(Event.of(Action.ACCOUNT_LINKED).to(kept.username()).saying("to " + signIn));
		this.notices.tellUser(kept.id(), "linked your account to " + signIn);
		tellSharers(kept, "linked the account " + kept + " to " + signIn);
	}

	/** Cuts the account loose from its source, with a password that must be changed. */
	@ForAdministrators
	public void makeLocal(String username, @Nullable String password) {
		this.installation.lock(Mirror.LOCK);
		Account account = this.administration.get(username);
		if (account.origin().isLocal()) {
			throw Problem.conflict(account + " is a local account already.");
		}
		this.mirrored.strip(account);
		this.links.delete(account);
		this.accounts.setOrigin(account.id(), Origin.LOCAL);
		this.audit.record(Event.of(Action.ACCOUNT_UNLINKED)
			.to(account.username())
			.saying("was from " + account.origin().source()));
		this.administration.resetPassword(username, password, true);
		tellSharers(account, "made " + account + " a local account with a new password");
	}

	private static void check(Account kept, Account newcomer) {
		if (newcomer.origin().isLocal() || !newcomer.enabled() || newcomer.id() == kept.id()) {
			throw Problem.invalid("newcomer",
					"Choose another, enabled account that comes from the directory or the OpenID provider.");
		}
		if (newcomer.secondFactor() || (kept.secondFactor() && newcomer.origin() == Origin.OPENID)) {
			throw Problem.conflict("The link would go round the second factor of "
					+ (newcomer.secondFactor() ? newcomer : kept) + ". Reset that first.");
		}
		if (kept.username().equals("admin")) {
			throw Problem.conflict("The account admin stays local, so that a lost password can be replaced.");
		}
	}

	private void retire(Account newcomer, Account kept) {
		this.mirrored.strip(newcomer);
		this.accounts.setOrigin(newcomer.id(), Origin.LOCAL);
		this.accounts.setEnabled(newcomer.id(), false);
		this.appPasswords.deleteAll(newcomer);
		this.audit.record(
				Event.of(Action.ACCOUNT_DISABLED).to(newcomer.username()).saying("its sign-in now leads to " + kept));
	}

	/**
	 * Whoever had the account before may never sign in to it again, or read its notices.
	 */
	private void tellSharers(Account account, String deed) {
		Stream<Long> localGroups = account.groups().stream().filter((group) -> group.origin().isLocal()).map(Group::id);
		Set<Long> told = new HashSet<>(
				this.notices.sharingWith(Stream.concat(Stream.of(account.id()), localGroups).toList()));
		told.remove(account.id());
		this.notices.tellOthers(told, deed + ", which gives access to all that is shared with it");
	}

}
