package app.contacts.account;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.util.StringUtils;

import app.contacts.audit.Action;
import app.contacts.audit.AuditLog;
import app.contacts.audit.Event;
import app.contacts.support.Texts;

/** The display names and emails in the account table. */
@Repository
public class Profiles {

	private static final String SELECT = "SELECT username, display_name, email FROM account ";

	private static final Pattern MARKS = Pattern.compile("\\p{M}+");

	private final JdbcClient jdbc;

	private final AuditLog audit;

	Profiles(JdbcClient jdbc, AuditLog audit) {
		this.jdbc = jdbc;
		this.audit = audit;
	}

	/** The words of a search or a name, in lower case and without accents. */
	public static List<String> words(String text) {
		String folded = MARKS.matcher(Normalizer.normalize(Texts.line(text, 400), Normalizer.Form.NFKD)).replaceAll("");
		return List.of(StringUtils.tokenizeToStringArray(folded.toLowerCase(Locale.ROOT).replace("ß", "ss"), " ,"));
	}

	/** A name that no account has gets an empty profile. */
	public Profile of(String username) {
		return this.jdbc.sql(SELECT + "WHERE username = ?")
			.param(username)
			.query(Profile.class)
			.optional()
			.orElseGet(() -> new Profile(username, "", ""));
	}

	public List<Profile> all() {
		return this.jdbc.sql(SELECT).query(Profile.class).list();
	}

	/**
	 * Those whose username, name or email holds every typed word: first the exact
	 * username, then those that hold the words in that order, from the start of one.
	 */
	public List<Profile> search(String typed, boolean enabledOnly, int offset, int limit) {
		List<String> words = words(typed).stream().limit(8).toList();
		List<Object> params = new ArrayList<>(List.of(enabledOnly));
		params.addAll(words);
		String phrase = String.join(" ", words);
		params.addAll(List.of(phrase, " " + phrase, limit, offset));
		return this.jdbc.sql(SELECT + "WHERE (enabled OR NOT ?)"
				+ " AND POSITION(? IN (username || search_text)) > 0".repeat(words.size())
				+ " ORDER BY username <> ?, POSITION(? IN (' ' || username || search_text)) = 0, username LIMIT ? OFFSET ?")
			.params(params)
			.query(Profile.class)
			.list();
	}

	/** Null leaves that part as it is. */
	public Profile update(Account account, @Nullable String displayName, @Nullable String email) {
		Profile before = of(account.username());
		Profile after = before.with(displayName, email);
		if (!after.equals(before)) {
			account.requireLocal("name and email");
		}
		mirror(account, after);
		return after;
	}

	/** Stores the profile, wherever the account comes from. */
	public void mirror(Account account, Profile after) {
		if (!after.equals(of(account.username()))) {
			this.jdbc.sql("UPDATE account SET display_name = ?, email = ?, search_text = ? WHERE id = ?")
				.params(after.displayName(), after.email(),
						" " + String.join(" ", words(after.displayName() + " " + after.email())), account.id())
				.update();
			this.audit.record(Event.of(Action.PROFILE_CHANGED)
				.to(account.username())
				.saying((after.displayName() + " " + after.email()).strip()));
		}
	}

}
