package app.contacts.carddav.device;

import java.util.List;
import java.util.Map;

import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.stereotype.Service;

import app.contacts.account.Account;
import app.contacts.account.AppPassword;

/** Remembers when each of the caller's devices last synced. */
@Service
public class LastSyncService {

	/** By a word of the User-Agent. Only these are stored, so a user's rows stay few. */
	private static final List<Map.Entry<String, String>> PROGRAMS = List.of(Map.entry("DAVx5", "DAVx⁵"),
			Map.entry("Thunderbird", "Thunderbird"), Map.entry("iOS/", "iPhone or iPad"),
			Map.entry("iPadOS/", "iPhone or iPad"), Map.entry("macOS/", "Mac"), Map.entry("Mac OS X/", "Mac"),
			Map.entry("Evolution", "Evolution"), Map.entry("vdirsyncer", "vdirsyncer"));

	private final LastSyncs rows;

	LastSyncService(LastSyncs rows) {
		this.rows = rows;
	}

	@PreAuthorize("isAuthenticated()")
	public void note(String userAgent) {
		String program = PROGRAMS.stream()
			.filter((known) -> userAgent.contains(known.getKey()))
			.map(Map.Entry::getValue)
			.findFirst()
			.orElse("Another program");
		this.rows.note(Account.current().id(), AppPassword.idInUse().orElse(0L), program);
	}

	@PreAuthorize("isAuthenticated()")
	public List<LastSync> list() {
		return this.rows.of(Account.current().id());
	}

}
