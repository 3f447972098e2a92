package app.contacts.account;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.security.core.userdetails.UserDetailsService;
import org.springframework.security.core.userdetails.UsernameNotFoundException;
import org.springframework.stereotype.Repository;

import app.contacts.database.Sequences;
import app.contacts.support.Problem;
import app.contacts.support.Secrets;
import app.contacts.support.Texts;
import app.contacts.support.Timestamps;

/** The account table, with each account's roles and groups. */
@Repository
public class Accounts implements UserDetailsService {

	private static final String SELECT = """
			SELECT a.id, a.username, a.stamp, a.enabled, a.must_change_password, a.origin, r.role,
			       g.id AS group_id, g.name, g.origin AS group_origin, f.account_id IS NOT NULL AS second_factor
			FROM account a
			LEFT JOIN second_factor f ON f.account_id = a.id
			LEFT JOIN account_role r ON r.account_id = a.id
			LEFT JOIN group_member m ON m.account_id = a.id
			LEFT JOIN user_group g ON g.id = m.group_id AND g.name_key IS NOT NULL
			""";

	private final JdbcClient jdbc;

	/** Every page asks, and only the first start makes such accounts. */
	private volatile boolean demoPasswordsGone;

	Accounts(JdbcClient jdbc) {
		this.jdbc = jdbc;
	}

	public Optional<Account> find(String username) {
		return Account.normalize(username)
			.flatMap((name) -> this.jdbc.sql(SELECT + "WHERE a.username = ? ORDER BY g.name")
				.param(name)
				.query(Accounts::map)
				.stream()
				.findFirst());
	}

	/** The account that someone named in a form field. */
	public Account named(String field, String username) {
		return find(username)
			.orElseThrow(() -> Problem.invalid(field, "There is no user '" + Texts.line(username, 64) + "'."));
	}

	public List<Account> all() {
		return this.jdbc.sql(SELECT + "ORDER BY a.username, g.name").query(Accounts::map);
	}

	List<Account> findAll(List<String> usernames) {
		return this.jdbc.sql(SELECT + "WHERE a.username = ANY(?) ORDER BY a.username, g.name")
			.param(usernames.toArray(String[]::new))
			.query(Accounts::map);
	}

	public List<String> usernames(boolean enabledOnly) {
		return this.jdbc.sql("SELECT username FROM account WHERE enabled OR NOT ? ORDER BY username")
			.param(enabledOnly)
			.query(String.class)
			.list();
	}

	@Override
	public Account loadUserByUsername(String username) {
		return find(username).orElseThrow(() -> new UsernameNotFoundException("No such user"));
	}

	/**
	 * The stored hash; empty if there is none, or once the account's stamp has changed.
	 */
	public Optional<String> passwordHash(Account account) {
		return this.jdbc.sql("SELECT password_hash FROM account WHERE id = ? AND stamp = ? AND password_hash <> ''")
			.params(account.id(), account.stamp())
			.query(String.class)
			.optional();
	}

	public boolean isDemoPasswordInUse() {
		if (this.demoPasswordsGone) {
			return false;
		}
		List<Boolean> enabled = this.jdbc.sql("SELECT enabled FROM account WHERE demo_password = TRUE")
			.query((row, number) -> row.getBoolean(1))
			.list();
		this.demoPasswordsGone = enabled.isEmpty();
		return enabled.contains(true);
	}

	public List<String> withDemoPassword() {
		return this.jdbc.sql("SELECT username FROM account WHERE demo_password = TRUE AND enabled ORDER BY id")
			.query(String.class)
			.list();
	}

	/** Creates the SID too, so that sharing never has to. */
	Account insert(String username, String passwordHash, Set<Role> roles) {
		long id = Sequences.nextSid(this.jdbc);
		this.jdbc.sql("INSERT INTO acl_sid (id, principal, sid) VALUES (?, TRUE, ?)").params(id, username).update();
		this.jdbc.sql("INSERT INTO account (id, username, password_hash, stamp) VALUES (?, ?, ?, ?)")
			.params(id, username, passwordHash, Secrets.random())
			.update();
		setRoles(id, roles);
		return loadUserByUsername(username);
	}

	/**
	 * Holds the account until the transaction ends, and refuses if the sign-in that it
	 * came from has ended. Otherwise a request under way could outlast a reset.
	 */
	public void lockUnchanged(Account account) {
		if (this.jdbc.sql("UPDATE account SET stamp = stamp WHERE id = ? AND stamp = ?")
			.params(account.id(), account.stamp())
			.update() == 0) {
			throw new AccessDeniedException("The sign-in has ended");
		}
	}

	/** Also ends every session, remember-me cookie and known device of the account. */
	public void setPassword(long id, String passwordHash, boolean mustChange) {
		this.jdbc.sql("""
				UPDATE account SET password_hash = ?, stamp = ?, must_change_password = ?, demo_password = FALSE
				WHERE id = ?""").params(passwordHash, Secrets.random(), mustChange, id).update();
	}

	/** Ends every session, remember-me cookie and known device of the account. */
	public void endSignIns(long id) {
		this.jdbc.sql("UPDATE account SET stamp = ? WHERE id = ?").params(Secrets.random(), id).update();
	}

	/** Takes the local password away, and ends every sign-in. */
	public void setOrigin(long id, Origin origin) {
		setPassword(id, "", false);
		this.jdbc.sql("UPDATE account SET origin = ? WHERE id = ?").params(origin.name(), id).update();
	}

	/** Whether it is disabled because its directory or provider no longer admits it. */
	boolean isShutOut(long id) {
		return this.jdbc.sql("SELECT shut_out FROM outside_account WHERE account_id = ?")
			.param(id)
			.query(Boolean.class)
			.optional()
			.orElse(false);
	}

	/**
	 * For an account from an OpenID provider: whether it has signed in there so recently.
	 */
	public boolean signedInWithin(Account account, Duration time) {
		return this.jdbc.sql("SELECT read_at > ? FROM outside_account WHERE account_id = ?")
			.params(Timestamps.now().minus(time), account.id())
			.query(Boolean.class)
			.optional()
			.orElse(false);
	}

	public void markDemoPassword(long id) {
		this.jdbc.sql("UPDATE account SET demo_password = TRUE WHERE id = ?").param(id).update();
	}

	/** The stamp changes too, so that enabling again revives no old sign-in. */
	public void setEnabled(long id, boolean enabled) {
		this.jdbc.sql("UPDATE account SET enabled = ?, stamp = ? WHERE id = ? AND enabled <> ?")
			.params(enabled, Secrets.random(), id, enabled)
			.update();
	}

	public void setRoles(long id, Set<Role> roles) {
		this.jdbc.sql("DELETE FROM account_role WHERE account_id = ?").param(id).update();
		roles.forEach((role) -> this.jdbc.sql("INSERT INTO account_role (account_id, role) VALUES (?, ?)")
			.params(id, role.name())
			.update());
	}

	/** Only a local one counts: no outage, and no change elsewhere, can lock them out. */
	public boolean hasEnabledAdministrator() {
		return this.jdbc.sql("""
				SELECT EXISTS (SELECT 1 FROM account a JOIN account_role r ON r.account_id = a.id
				               WHERE a.enabled AND a.origin = 'LOCAL' AND r.role = 'ADMIN')""")
			.query(Boolean.class)
			.single();
	}

	private static List<Account> map(ResultSet rows) throws SQLException {
		List<Account> accounts = new ArrayList<>();
		boolean more = rows.next();
		while (more) {
			long id = rows.getLong("id");
			String username = rows.getString("username");
			String stamp = rows.getString("stamp");
			boolean enabled = rows.getBoolean("enabled");
			boolean mustChange = rows.getBoolean("must_change_password");
			Origin origin = Origin.valueOf(rows.getString("origin"));
			boolean secondFactor = rows.getBoolean("second_factor");
			Set<Role> roles = EnumSet.noneOf(Role.class);
			Set<Group> groups = new LinkedHashSet<>();
			for (; more && rows.getLong("id") == id; more = rows.next()) {
				Optional.ofNullable(rows.getString("role")).map(Role::valueOf).ifPresent(roles::add);
				if (rows.getString("name") != null) {
					groups.add(new Group(rows.getLong("group_id"), rows.getString("name"),
							Origin.valueOf(rows.getString("group_origin"))));
				}
			}
			accounts.add(new Account(id, username, stamp, enabled, mustChange, Collections.unmodifiableSet(roles),
					List.copyOf(groups), origin, secondFactor));
		}
		return accounts;
	}

}
