package app.contacts.admin;

import java.util.Map;
import java.util.stream.IntStream;

import org.junit.jupiter.api.Test;
import org.springframework.web.util.HtmlUtils;

import app.contacts.access.Grant;
import app.contacts.account.Role;
import app.contacts.audit.Action;
import app.contacts.audit.AuditLog;
import app.contacts.audit.Event;
import app.contacts.support.Timestamps;
import app.contacts.testing.Answer;
import app.contacts.testing.Client;
import app.contacts.testing.Person;
import app.contacts.testing.TestApp;
import app.contacts.testing.WithABook;

import static org.assertj.core.api.Assertions.assertThat;

class AuditTest extends WithABook {

	@Test
	void recordsSharesRevokesFailuresAndRefusalsButNamesOnlyWhatTheReaderMayRead() {
		Person auditor = this.app.user("auditor", Role.AUDITOR);
		this.owner.share(this.ada, this.colleague, Grant.VIEWER);
		this.colleague.api().json("DELETE", "/api/v1" + this.ada.path(), "").expect(403);
		this.owner.revoke(this.ada, this.colleague.recipient());
		this.app.stranger().from("198.51.100.7").basic(this.colleague.name(), "wrong").get("/api/v1/me").expect(401);
		Client browser = auditor.browser();
		String page = "/admin/audit?user=" + this.colleague.name();
		assertThat(browser.get(page).text())
			.containsSubsequence("Sign-in failed " + this.colleague.name() + " wrong password 198.51.100.7",
					"Revoked access contact " + this.ada, "Was refused DELETE /api/v1" + this.ada.path(),
					"Shared contact " + this.ada, "Created an account")
			.doesNotContain("Ada Brook");
		this.owner.share(this.ada, auditor, Grant.VIEWER);
		assertThat(browser.get(page + "&action=SHARED").text()).contains("Shared Ada Brook")
			.doesNotContain("Revoked access Ada Brook");
		assertThat(browser.get(page + "&to=2020-01-01").text()).contains("No record matches");
	}

	@Test
	void aPasswordTypedAsTheUsernameIsNotRecorded() {
		this.app.stranger().from("198.51.100.8").basic("my-secret-pass", "x").get("/api/v1/me").expect(401);
		assertThat(this.app.admin().browser().get("/admin/audit?action=SIGN_IN_FAILED").text())
			.contains("unknown username")
			.doesNotContain("my-secret-pass");
	}

	@Test
	void isPagedAndForgetsAfterTheRetentionTime() {
		AuditLog log = this.app.bean(AuditLog.class);
		String subject = TestApp.unique("subject");
		IntStream.range(0, 52)
			.forEach((i) -> log.record(Event.of(Action.SHARED).to(subject).saying("number " + i + ".")));
		Client browser = this.app.admin().browser();
		Answer first = browser.get("/admin/audit?user=" + subject);
		String older = HtmlUtils.htmlUnescape(first.body().replaceFirst("(?s).*rel=\"next\" href=\"([^\"]+).*", "$1"));
		assertThat(first.text()).contains("number 51.", "number 2.").doesNotContain("number 1.");
		Map.of("number 0.", 366, "number 1.", 364)
			.forEach((detail, days) -> this.app.jdbc()
				.sql("UPDATE audit_event SET happened_at = ? WHERE subject = ? AND detail = ?")
				.params(Timestamps.now().minusDays(days), subject, detail)
				.update());
		log.tidyUp();
		assertThat(browser.get(older).text()).contains("number 1.").doesNotContain("number 0.", "number 2.");
	}

}
