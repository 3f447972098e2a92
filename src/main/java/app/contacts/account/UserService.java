package app.contacts.account;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Accounts together with their profiles, for administrators. */
@Service
@Transactional
public class UserService {

	private final AccountAdminService administration;

	private final Accounts accounts;

	private final Profiles profiles;

	UserService(AccountAdminService administration, Accounts accounts, Profiles profiles) {
		this.administration = administration;
		this.accounts = accounts;
		this.profiles = profiles;
	}

	@ForAdministrators
	public List<User> search(String typed, int offset, int limit) {
		List<Profile> found = this.profiles.search(typed, false, offset, limit);
		Map<String, Account> byName = this.accounts.findAll(found.stream().map(Profile::username).toList())
			.stream()
			.collect(Collectors.toMap(Account::username, Function.identity()));
		return found.stream()
			.map((profile) -> new User(Objects.requireNonNull(byName.get(profile.username())), profile))
			.toList();
	}

	@ForAdministrators
	public User get(String username) {
		Account account = this.administration.get(username);
		return new User(account, this.profiles.of(account.username()));
	}

	@ForAdministrators
	public User create(String username, @Nullable String password, Set<Role> roles, @Nullable String displayName,
			@Nullable String email) {
		Account account = this.administration.create(username, password, roles);
		return new User(account, this.profiles.update(account, displayName, email));
	}

	/** Makes all of the changes or none. Null leaves that part as it is. */
	@ForAdministrators
	public User update(String username, @Nullable Boolean enabled, @Nullable Set<Role> roles,
			@Nullable String displayName, @Nullable String email) {
		Account account = this.administration.update(username, enabled, roles);
		return new User(account, this.profiles.update(account, displayName, email));
	}

	public record User(Account account, Profile profile) {
	}

}
