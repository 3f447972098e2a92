package app.contacts.factor;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

import app.contacts.account.Account;
import app.contacts.support.Secrets;
import app.contacts.support.Timestamps;

/**
 * The keys and the recovery codes. Those are long and random, so a fast hash protects
 * them.
 */
@Repository
public class SecondFactors {

	private static final int RECOVERY_CODES = 10;

	private final JdbcClient jdbc;

	SecondFactors(JdbcClient jdbc) {
		this.jdbc = jdbc;
	}

	void add(Account account, CodeKey key, long usedStep) {
		this.jdbc.sql("INSERT INTO second_factor (account_id, secret, last_step, blocked_until) VALUES (?, ?, ?, ?)")
			.params(account.id(), key.base32(), usedStep, Timestamps.now())
			.update();
	}

	/**
	 * The caller ends the account's sign-ins.
	 * @return whether there was one
	 */
	public boolean remove(Account account) {
		return this.jdbc.sql("DELETE FROM second_factor WHERE account_id = ?").param(account.id()).update() == 1;
	}

	/** Whoever else checks a code of this account, on any node, waits for the commit. */
	Optional<State> lock(Account account) {
		return this.jdbc.sql("SELECT * FROM second_factor WHERE account_id = ? FOR UPDATE")
			.param(account.id())
			.query((row, number) -> new State(new CodeKey(row.getString("secret")), row.getLong("last_step"),
					row.getInt("wrong_codes"), Timestamps.read(row, "blocked_until")))
			.optional();
	}

	void save(Account account, long lastStep, int wrongCodes, Duration pause) {
		this.jdbc.sql("UPDATE second_factor SET last_step = ?, wrong_codes = ?, blocked_until = ? WHERE account_id = ?")
			.params(lastStep, wrongCodes, Timestamps.now().plus(pause), account.id())
			.update();
	}

	/** Each has four groups of five characters: about 99 bits. */
	List<String> replaceRecoveryCodes(Account account) {
		this.jdbc.sql("DELETE FROM recovery_code WHERE account_id = ?").param(account.id()).update();
		List<String> codes = Stream.generate(() -> Secrets.random().substring(0, 23)).limit(RECOVERY_CODES).toList();
		codes.forEach((code) -> this.jdbc.sql("INSERT INTO recovery_code (account_id, code_hash) VALUES (?, ?)")
			.params(account.id(), hash(code))
			.update());
		return codes;
	}

	boolean useRecoveryCode(Account account, String typed) {
		return this.jdbc.sql("DELETE FROM recovery_code WHERE account_id = ? AND code_hash = ?")
			.params(account.id(), hash(typed))
			.update() == 1;
	}

	int recoveryCodesLeft(Account account) {
		return this.jdbc.sql("SELECT COUNT(*) FROM recovery_code WHERE account_id = ?")
			.param(account.id())
			.query(Integer.class)
			.single();
	}

	private static String hash(String code) {
		return Secrets.sha256(CodeKey.normalize(code));
	}

	record State(CodeKey key, long lastStep, int wrongCodes, OffsetDateTime blockedUntil) {
	}

}
