package app.contacts.carddav;

import java.util.Map;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.security.access.AccessDeniedException;

import app.contacts.access.Grant;
import app.contacts.account.Role;
import app.contacts.audit.Action;
import app.contacts.carddav.sync.CollectionId;
import app.contacts.carddav.sync.SyncState;
import app.contacts.carddav.view.CollectionService;
import app.contacts.carddav.view.ServedCardService;
import app.contacts.testing.Answer;
import app.contacts.testing.Client;
import app.contacts.testing.Person;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

/** Who gets which status, through the real filter chain. */
class DavAccessTest extends WithABook {

	private static final Map<String, Grant> GRANTS = Map.of("viewer", Grant.VIEWER, "editor", Grant.EDITOR, "readOnly",
			Grant.EDITOR, "crossSite", Grant.EDITOR, "blocked", Grant.BLOCK);

	@ParameterizedTest
	@CsvSource(textBlock = """
			nobody,    PROPFIND,  /.well-known/carddav,         301
			nobody,    GET,       /.well-known/carddav,         301
			nobody,    PROPFIND,  /,                            301
			nobody,    OPTIONS,   /dav/,                        401
			nobody,    PROPFIND,  /dav/,                        401
			nobody,    PUT,       {book}/ada.vcf,               401
			session,   PROPFIND,  /dav/,                        401
			stranger,  PROPFIND,  /dav,                         207
			stranger,  PROPFIND,  /dav/principals/{ann}/,       404
			stranger,  PROPFIND,  /dav/addressbooks/{ann}/,     404
			stranger,  PROPFIND,  {book}/,                      404
			stranger,  PROPPATCH, {book}/,                      404
			stranger,  REPORT,    {book}/,                      404
			stranger,  GET,       {book}/ada.vcf,               404
			stranger,  PUT,       {book}/ada.vcf,               404
			stranger,  DELETE,    {book}/ada.vcf,               404
			stranger,  GET,       {home}/shared/ada.vcf,        404
			stranger,  PUT,       {home}/shared/new.vcf,        403
			stranger,  PROPFIND,  {home}/99999999999999999999/, 404
			admin,     PROPFIND,  {book}/,                      404
			blocked,   REPORT,    {book}/,                      404
			blocked,   GET,       {book}/ada.vcf,               404
			viewer,    PROPFIND,  {book},                       207
			viewer,    PROPFIND,  {book}/ada.vcf,               207
			viewer,    REPORT,    {book}/,                      207
			viewer,    REPORT,    {home}/,                      403
			viewer,    GET,       {book}/ada.vcf,               200
			viewer,    HEAD,      {book}/ada.vcf,               200
			viewer,    GET,       {book}/ada.vcf/more,          404
			viewer,    PUT,       {book}/ada.vcf,               403
			viewer,    PUT,       {book}/new.vcf,               403
			viewer,    DELETE,    {book}/ada.vcf,               403
			editor,    PUT,       {book}/ada.vcf,               204
			editor,    PUT,       {book}/new.vcf,               201
			editor,    DELETE,    {book}/ada.vcf,               204
			editor,    DELETE,    {book}/new.vcf,               404
			editor,    DELETE,    {book}/,                      405
			editor,    MKCOL,     {home}/shared/,               405
			editor,    MOVE,      {book}/ada.vcf,               400
			editor,    PROPPATCH, {home}/,                      207
			readOnly,  REPORT,    {book}/,                      207
			readOnly,  PUT,       {book}/ada.vcf,               403
			readOnly,  PUT,       {home}/99999999/ada.vcf,      403
			readOnly,  DELETE,    {book}/ada.vcf,               403
			readOnly,  PROPPATCH, {home}/,                      403
			crossSite, PUT,       {book}/ada.vcf,               403
			""")
	void answersAccordingToTheAccessList(String who, String method, String path, int status) {
		Person person = who.equals("admin") ? this.app.user("admin", Role.ADMIN) : this.bob;
		if (GRANTS.containsKey(who)) {
			this.ann.share(this.book, person, GRANTS.get(who));
		}
		Client client = switch (who) {
			case "nobody" -> this.app.stranger();
			case "session" -> person.browser();
			case "readOnly" -> person.withAppPassword(true);
			case "crossSite" -> person.api().with("Origin", "https://elsewhere.example");
			default -> person.withAppPassword(false);
		};
		String body = switch (method) {
			case "PUT" -> Device.vcard(path.endsWith("ada.vcf") ? "ada" : "new", "Changed");
			case "REPORT" -> "<sync-collection xmlns='DAV:'><sync-token/><prop><getetag/></prop></sync-collection>";
			case "PROPPATCH" -> "<propertyupdate xmlns='DAV:'><set><prop><a/></prop></set></propertyupdate>";
			default -> "";
		};
		Answer answer = client
			.send(method,
					path.replace("{book}", "{home}/" + this.book)
						.replace("{home}", "/dav/addressbooks/" + person.name())
						.replace("{ann}", this.ann.name()),
					body)
			.expect(status);
		if (status == 403 && !method.equals("REPORT")) {
			assertThat(Reply.document(answer).getElementsByTagNameNS("DAV:", "need-privileges").getLength()).isOne();
			assertThat(audited(person, Action.REFUSED)).singleElement().asString().doesNotContain(".vcf");
		}
		if (status >= 400) {
			assertThat(this.ann.finds("")).containsExactly("Ada");
		}
	}

	@Test
	void lookUpByFileNameIsDecidedOnTheReturnedObject() {
		ServedCardService members = this.app.bean(ServedCardService.class);
		this.ann.share(this.ada, this.bob, Grant.VIEWER);
		SyncState state = this.bob.call(() -> this.app.bean(CollectionService.class).open(CollectionId.SHARED, false));
		assertThat(this.bob.call(() -> members.find(state, "ada.vcf")).id()).isEqualTo(this.ada);

		this.ann.revoke(this.ada, this.bob.recipient());
		assertThatThrownBy(() -> this.bob.call(() -> members.find(state, "ada.vcf")))
			.isInstanceOf(AccessDeniedException.class);
	}

	@Test
	void nobodyCanUseAnotherUsersLedger() {
		SyncState anns = this.ann
			.call(() -> this.app.bean(CollectionService.class).open(CollectionId.of(this.book), false));
		assertThatThrownBy(() -> this.bob.call(() -> this.app.bean(ServedCardService.class).removed(anns, 0, 9, 9)))
			.isInstanceOf(AccessDeniedException.class);
	}

	@Test
	void thePageGivesAnAddressAndAPasswordThatWork() {
		String page = "/users/" + this.ann.account().id() + "/devices";
		Client browser = this.ann.browser();
		Answer issued = browser.post(page, "name", "My phone", "readOnly", true).expect(200);
		assertThat(issued.text()).contains(this.app.address() + "/dav/", "iPhone", "Android", "Thunderbird");
		String secret = issued.body().replaceFirst("(?s).*class=\"secret\">([^<]+).*", "$1");

		Device device = this.phone.copy(this.app.stranger().basic(this.ann.name(), secret));
		assertThat(device.namesAfterSync()).containsExactly("Ada");
		device.send("DELETE", "ada.vcf", "").expect(403);
		assertThat(browser.get(page).expect(200).body()).doesNotContain(secret);
		assertThat(browser.post(page, "name", " ").expect(400).text()).contains("Enter a name.");
	}

}
