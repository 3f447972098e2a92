package app.contacts.account;

import java.util.List;
import java.util.Set;

import org.springframework.dao.DuplicateKeyException;
import org.springframework.stereotype.Component;

import app.contacts.audit.Action;
import app.contacts.audit.AuditLog;
import app.contacts.audit.Event;
import app.contacts.support.Problem;

/** Creates accounts, for administrators and for the first start. */
@Component
public class Registrar {

	private final Accounts accounts;

	private final AuditLog audit;

	private final List<AccountSetup> setups;

	Registrar(Accounts accounts, AuditLog audit, List<AccountSetup> setups) {
		this.accounts = accounts;
		this.audit = audit;
		this.setups = setups;
	}

	public Account register(String typedUsername, String passwordHash, Set<Role> roles) {
		String username = Account.normalize(typedUsername)
			.orElseThrow(() -> Problem.invalid("username",
					"A username has 1 to 64 letters (a to z), digits or . _ @ - and starts with a letter or digit."));
		try {
			Account account = this.accounts.insert(username, passwordHash, roles);
			this.audit.record(Event.of(Action.ACCOUNT_CREATED).to(username).saying("roles " + account.roles()));
			this.setups.forEach((setup) -> setup.setUp(account));
			return account;
		}
		catch (DuplicateKeyException taken) {
			throw Problem.conflict("username", "The username '" + username + "' is taken. Usernames are never reused.");
		}
	}

}
