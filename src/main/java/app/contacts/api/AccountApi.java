package app.contacts.api;

import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

import org.jspecify.annotations.Nullable;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;
import org.springframework.http.HttpMethod;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

import app.contacts.account.Account;
import app.contacts.account.AppPassword;
import app.contacts.account.Group;
import app.contacts.account.GroupService;
import app.contacts.account.Origin;
import app.contacts.account.OwnAccountService;
import app.contacts.account.Profile;
import app.contacts.account.Role;
import app.contacts.account.UserService;

@RestController
@RequestMapping("/api/v1")
class AccountApi {

	private final OwnAccountService ownAccount;

	private final UserService users;

	private final GroupService groups;

	AccountApi(OwnAccountService ownAccount, UserService users, GroupService groups) {
		this.ownAccount = ownAccount;
		this.users = users;
		this.groups = groups;
	}

	@GetMapping("/openapi.json")
	ResponseEntity<Resource> description() {
		return ResponseEntity.ok().contentType(MediaType.APPLICATION_JSON).body(new ClassPathResource("openapi.json"));
	}

	@GetMapping("/me")
	Me me() {
		return Me.of(this.ownAccount.profile(Account.current()));
	}

	@PatchMapping("/me")
	Me updateMe(@RequestBody OwnChange body) {
		return Me.of(this.ownAccount.updateProfile(Account.current(), body.displayName(), body.email()));
	}

	@PostMapping("/me/app-passwords")
	@ResponseStatus(HttpStatus.CREATED)
	AppPassword.Issued createAppPassword(@RequestBody NewAppPassword body) {
		return this.ownAccount.createAppPassword(Account.current(), body.name(), Boolean.TRUE.equals(body.readOnly()));
	}

	@DeleteMapping("/me/app-passwords/{id}")
	@ResponseStatus(HttpStatus.NO_CONTENT)
	void revokeAppPassword(@PathVariable long id) {
		this.ownAccount.revokeAppPassword(Account.current(), id);
	}

	@GetMapping("/users")
	Items<User> users(@RequestParam(defaultValue = "") String q, @RequestParam(defaultValue = "0") int after,
			@RequestParam(defaultValue = Items.DEFAULT_LIMIT) int limit) {
		return Items.byPosition(after, limit,
				(offset, size) -> this.users.search(q, offset, size).stream().map(User::of).toList());
	}

	@GetMapping("/users/{username}")
	User user(@PathVariable String username) {
		return User.of(this.users.get(username));
	}

	@PostMapping("/users")
	@ResponseStatus(HttpStatus.CREATED)
	User createUser(@RequestBody NewUser body) {
		Set<Role> roles = Objects.requireNonNullElse(checked(body.roles()), EnumSet.of(Role.USER));
		return User.of(this.users.create(Json.required(body.username(), "username"), body.password(), roles,
				body.displayName(), body.email()));
	}

	@PatchMapping("/users/{username}")
	User updateUser(@PathVariable String username, @RequestBody UserChange body) {
		return User
			.of(this.users.update(username, body.enabled(), checked(body.roles()), body.displayName(), body.email()));
	}

	@GetMapping("/groups")
	Items<GroupWithMembers> groups(@RequestParam(defaultValue = "0") int after,
			@RequestParam(defaultValue = Items.DEFAULT_LIMIT) int limit) {
		return Items.byPosition(after, limit,
				this.groups.list()
					.entrySet()
					.stream()
					.map((group) -> new GroupWithMembers(group.getKey().id(), group.getKey().name(),
							group.getValue().stream().map(Account::username).toList(), group.getKey().origin()))
					.toList());
	}

	@PostMapping("/groups")
	@ResponseStatus(HttpStatus.CREATED)
	Group createGroup(@RequestBody NewGroup body) {
		return this.groups.create(body.name());
	}

	@DeleteMapping("/groups/{name}")
	@ResponseStatus(HttpStatus.NO_CONTENT)
	void deleteGroup(@PathVariable String name) {
		this.groups.delete(name);
	}

	@RequestMapping(path = "/groups/{name}/members/{username}", method = { RequestMethod.PUT, RequestMethod.DELETE })
	@ResponseStatus(HttpStatus.NO_CONTENT)
	void setMember(@PathVariable String name, @PathVariable String username, HttpMethod method) {
		this.groups.setMember(name, this.users.get(username).account().username(), method.equals(HttpMethod.PUT));
	}

	private static @Nullable Set<Role> checked(@Nullable Set<Role> roles) {
		if (roles != null) {
			roles.forEach((role) -> Json.required(role, "roles[]"));
		}
		return roles;
	}

	record Me(long id, String username, String displayName, String email, Set<Role> roles, List<String> groups) {

		static Me of(Profile profile) {
			User me = User.of(new UserService.User(Account.current(), profile));
			return new Me(me.id(), me.username(), me.displayName(), me.email(), me.roles(), me.groups());
		}

	}

	record User(long id, String username, String displayName, String email, boolean enabled, Set<Role> roles,
			List<String> groups, Origin origin) {

		static User of(UserService.User user) {
			Account account = user.account();
			return new User(account.id(), account.username(), user.profile().displayName(), user.profile().email(),
					account.enabled(), account.roles(), account.groups().stream().map(Group::name).toList(),
					account.origin());
		}

	}

	record GroupWithMembers(long id, String name, List<String> members, Origin origin) {
	}

	record OwnChange(@Nullable String displayName, @Nullable String email) {
	}

	record NewAppPassword(@Nullable String name, @Nullable Boolean readOnly) {
	}

	record NewUser(@Nullable String username, @Nullable String password, @Nullable Set<Role> roles,
			@Nullable String displayName, @Nullable String email) {
	}

	record UserChange(@Nullable Boolean enabled, @Nullable Set<Role> roles, @Nullable String displayName,
			@Nullable String email) {
	}

	record NewGroup(@Nullable String name) {
	}

}
