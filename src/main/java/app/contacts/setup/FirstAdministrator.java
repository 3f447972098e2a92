package app.contacts.setup;

import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.stereotype.Component;

import app.contacts.account.Account;
import app.contacts.account.Accounts;
import app.contacts.account.AppPasswords;
import app.contacts.account.Registrar;
import app.contacts.account.Role;
import app.contacts.audit.Action;
import app.contacts.audit.AuditLog;
import app.contacts.audit.Event;
import app.contacts.database.Installation;
import app.contacts.factor.SecondFactors;
import app.contacts.settings.Settings;
import app.contacts.support.Secrets;

/** The account {@code admin} of an installation without demo data, and its recovery. */
@Component
class FirstAdministrator {

	private static final Logger log = LoggerFactory.getLogger(FirstAdministrator.class);

	private static final String LAST_RECOVERY = "admin-recovery";

	private final Settings settings;

	private final Registrar registrar;

	private final Accounts accounts;

	private final AppPasswords appPasswords;

	private final SecondFactors secondFactors;

	private final Installation installation;

	private final PasswordEncoder encoder;

	private final AuditLog audit;

	FirstAdministrator(Settings settings, Registrar registrar, Accounts accounts, AppPasswords appPasswords,
			SecondFactors secondFactors, Installation installation, PasswordEncoder encoder, AuditLog audit) {
		this.settings = settings;
		this.registrar = registrar;
		this.accounts = accounts;
		this.appPasswords = appPasswords;
		this.secondFactors = secondFactors;
		this.installation = installation;
		this.encoder = encoder;
		this.audit = audit;
	}

	void create() {
		boolean generated = this.settings.adminPassword().isEmpty();
		String password = generated ? Secrets.random() : this.settings.adminPassword();
		String hash = Objects.requireNonNull(this.encoder.encode(password));
		Account admin = this.registrar.register("admin", hash, EnumSet.of(Role.USER, Role.ADMIN));
		if (generated) {
			this.accounts.setPassword(admin.id(), hash, true);
			log.warn("Sign in as admin with this password, which is shown only now: {}", password);
		}
	}

	/**
	 * Each value works once, so a setting that is left in place does no harm at the next
	 * start.
	 */
	void recoverIfAsked() {
		String password = this.settings.adminResetPassword();
		if (password.isEmpty() || this.installation.find(LAST_RECOVERY)
			.filter((used) -> this.encoder.matches(password, used))
			.isPresent()) {
			return;
		}
		String hash = Objects.requireNonNull(this.encoder.encode(password));
		Account admin = this.accounts.loadUserByUsername("admin");
		Set<Role> roles = EnumSet.of(Role.ADMIN);
		roles.addAll(admin.roles());
		this.accounts.setEnabled(admin.id(), true);
		this.accounts.setRoles(admin.id(), roles);
		this.accounts.setPassword(admin.id(), hash, true);
		this.appPasswords.deleteAll(admin);
		this.installation.put(LAST_RECOVERY, hash);
		this.audit
			.record(Event.of(Action.PASSWORD_RESET).to(admin.username()).saying("by contacts.admin.reset-password"));
		log.warn("The password of admin is now that of contacts.admin.reset-password, and must be changed at sign-in.");
		// A lone administrator who has lost the phone has nobody else to ask.
		if (this.secondFactors.remove(admin)) {
			this.audit.record(Event.of(Action.SECOND_FACTOR_RESET)
				.to(admin.username())
				.saying("by contacts.admin.reset-password"));
			log.warn("The second factor of admin is removed. Set it up again on the page My account.");
		}
	}

}
