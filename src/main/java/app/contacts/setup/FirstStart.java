package app.contacts.setup;

import java.util.List;
import java.util.stream.Collectors;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

import app.contacts.account.Accounts;
import app.contacts.database.Installation;
import app.contacts.settings.Settings;

/** Fills an empty database once, and says how to get in. */
@Component
class FirstStart implements SmartInitializingSingleton {

	private static final Logger log = LoggerFactory.getLogger(FirstStart.class);

	private final Settings settings;

	private final Installation installation;

	private final FirstAdministrator administrator;

	private final DemoData demo;

	private final Accounts accounts;

	private final TransactionTemplate transactions;

	FirstStart(Settings settings, Installation installation, FirstAdministrator administrator, DemoData demo,
			Accounts accounts, TransactionTemplate transactions) {
		this.settings = settings;
		this.installation = installation;
		this.administrator = administrator;
		this.demo = demo;
		this.accounts = accounts;
		this.transactions = transactions;
	}

	@Override
	public void afterSingletonsInstantiated() {
		this.transactions.executeWithoutResult((transaction) -> {
			if (this.settings.isPostgres()) {
				this.installation.waitForLocksWithoutLimit();
			}
			// A second node waits here until the first has committed, and then finds it
			// claimed.
			if (this.installation.claim("set-up", "")) {
				fill();
			}
			this.administrator.recoverIfAsked();
		});
		if (!this.settings.runAddress().isEmpty()) {
			log.info("Contacts is at {}", this.settings.runAddress());
		}
		List<String> logins = this.accounts.withDemoPassword();
		if (!logins.isEmpty()) {
			log.warn("Demo logins: {}",
					logins.stream().map((name) -> name + "/" + name).collect(Collectors.joining(", ")));
		}
	}

	private void fill() {
		if (this.settings.demo()) {
			this.demo.create();
		}
		else {
			this.administrator.create();
		}
	}

}
