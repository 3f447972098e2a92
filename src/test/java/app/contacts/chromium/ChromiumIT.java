package app.contacts.chromium;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.FilePayload;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.CsvSource;

import app.contacts.access.BookId;
import app.contacts.access.ContactId;
import app.contacts.access.Grant;
import app.contacts.testing.Authenticator;
import app.contacts.testing.Database;
import app.contacts.testing.Images;
import app.contacts.testing.MemoryDirectory;
import app.contacts.testing.MockProvider;
import app.contacts.testing.Person;
import app.contacts.testing.Staff;
import app.contacts.testing.TestApp;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * The main journeys in a real browser. No page on the way may have an axe finding or a
 * console error.
 */
@EnabledIfSystemProperty(named = "contacts.test.chromium", matches = "true",
		disabledReason = "needs Chromium, and -Dcontacts.test.chromium=true")
@ParameterizedClass(name = "{0} pixels, {1}")
@CsvSource({ "1280, LIGHT", "390, DARK" })
class ChromiumIT {

	private static final MemoryDirectory DIRECTORY = new MemoryDirectory();

	private static final MockProvider PROVIDER = new MockProvider();

	private static Playwright playwright;

	private static Browser browser;

	private static TestApp app;

	private final Window window;

	private final Page page;

	private final Person owner = app.user("owner");

	private final Person colleague = app.user("colleague");

	private final BookId book = this.owner.newBook("Customers");

	private final ContactId ada = this.owner.add(this.book, "Ada Brook", "EMAIL:ada@example.com", "CATEGORIES:Press",
			"BDAY:1984-04-23");

	private final ContactId jorg = this.owner.add(this.book, "Jörg Müller", "NOTE:Met at the harbour",
			"EMAIL:ada@example.com");

	ChromiumIT(int width, ColorScheme colours) {
		this.window = new Window(browser, app.address(), width, colours);
		this.page = this.window.page;
	}

	@BeforeAll
	static void start() {
		Map<String, String> settings = DIRECTORY.settings();
		settings.putAll(PROVIDER.settings());
		settings.putAll(Database.H2.create());
		app = TestApp.start(settings);
		playwright = Playwright
			.create(new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
		browser = Window.launch(playwright);
		PlaywrightAssertions.setDefaultAssertionTimeout(60_000);
	}

	@AfterAll
	static void stop() {
		playwright.close();
		app.close();
		DIRECTORY.close();
		PROVIDER.close();
	}

	@AfterEach
	void nothingWasWrongOnTheWay() {
		this.window.close();
		assertThat(this.window.findings).isEmpty();
	}

	@Test
	void addsAContactWithACroppedPhotoAndSharesIt() {
		signIn();
		this.window.follow("New contact");
		this.page.getByLabel("First name").first().fill("Uma");
		this.page.getByLabel("Last name").first().fill("Ray");
		this.window.press("Save");
		this.window.follow("Add a photo");
		this.page.setInputFiles("[type=file]",
				new FilePayload("uma.jpg", "image/jpeg", Images.marked(1600, 1200, "jpeg")));
		this.window.press("Save the photo");
		this.page.getByLabel("Size").fill("50");
		BoundingBox frame = this.page.locator(".crop-frame").boundingBox();
		this.page.mouse().move(frame.x + 20, frame.y + 20);
		this.page.mouse().down();
		this.page.mouse().move(0, 0);
		this.page.mouse().up();
		PlaywrightAssertions.assertThat(this.page.getByLabel("Left to right")).hasValue("0");
		this.window.press("Crop to this square");
		shows("The photo is cropped");

		this.page.getByLabel("Share with").pressSequentially(this.colleague.name());
		this.page.locator(".suggested label", new Page.LocatorOptions().setHasText(this.colleague.name())).click();
		this.window.inspect();
		this.window.press("Share");
		assertThat(this.colleague.finds("")).containsExactly("Uma Ray");
	}

	@Test
	void searchesAsOneTypesThenStarsTagsDeletesAndUndoes() {
		signIn();
		this.page.getByRole(AriaRole.SEARCHBOX).pressSequentially("harb");
		PlaywrightAssertions.assertThat(this.page.locator(".people > li"))
			.containsText(new String[] { "Met at the harbour" });
		PlaywrightAssertions.assertThat(this.page.locator(".people > li")).hasCount(1);
		Locator star = this.window.named(AriaRole.BUTTON, "Favourite: Jörg Müller");
		star.click();
		PlaywrightAssertions.assertThat(star).hasAttribute("aria-pressed", "true");
		this.window.inspect();

		this.page.getByLabel("Select Jörg Müller").check();
		this.window.press("Delete");
		assertThat(this.owner.finds("")).containsExactly("Ada Brook");
		this.window.press("Undo");

		this.window.open("/contacts?only=favourites");
		this.page.getByLabel("Select Jörg Müller").check();
		this.window.press("Tag");
		this.page.locator("main input:not([type=hidden])").first().fill("Harbour");
		this.window.press("Add the tag");
		assertThat(this.owner.api().get("/api/v1/tags").body()).contains("Harbour");
	}

	@Test
	void importsAFileAndExportsTheBook() throws IOException {
		signIn();
		this.window.open(this.book.path() + "/import");
		this.page.setInputFiles("[type=file]", new FilePayload("list.csv", "text/csv",
				"Name,Email,Shoe\nIda Marsh,ida@example.com,39\n".getBytes(StandardCharsets.UTF_8)));
		this.page.locator("main button.primary").first().click();
		shows("Ida Marsh");
		this.window.inspect();
		this.page.locator("main button.primary").first().click();
		shows("Created");
		this.window.inspect();
		this.window.open(this.book.path());
		assertThat(Files
			.readString(this.page.waitForDownload(() -> this.window.named(AriaRole.LINK, "vCard").click()).path()))
			.contains("Ida Marsh", "Ada Brook");
	}

	@Test
	void everyOtherPageIsSoundWithLongNames() {
		String name = "Wolfeschlegelsteinhausenbergerdorff".repeat(3);
		ContactId tall = this.owner.add(this.owner.newBook(name.substring(0, 100)), name, "ORG:" + name,
				"CATEGORIES:" + name.substring(0, 60), "EMAIL:" + name + "@example.com", "BDAY:--05-01");
		this.owner.api().json("PUT", "/api/v1" + tall.path(), "{'title': 'Baker'}").expect(200);
		this.owner.share(tall, this.colleague, Grant.EDITOR);
		this.owner.api().send("DELETE", "/api/v1" + this.owner.add(this.book, name + " II").path(), "").expect(204);
		signIn();
		String me = "/users/" + this.owner.account().id();
		Stream.of("", "/edit", "/history", "/history/1", "/access", "/explanation")
			.forEach((part) -> this.window.open(tall.path() + part));
		Stream.of("/settings", "/access").forEach((part) -> this.window.open(this.book.path() + part));
		Stream.of("share", "move", "export")
			.forEach((part) -> this.window.open("/contacts/selection/" + part + "?id=" + tall));
		Stream
			.of("/contacts/birthdays", "/contacts/tags", "/contacts/tags/edit?tag=Press", "/contacts/write?tag=Press",
					"/contacts/print", "/books", "/trash", "/duplicates",
					"/duplicates/merge?keep=" + this.ada + "&merge=" + this.jorg,
					"/review?recipient=user:" + this.colleague.name(), "/imports", me + "/account", me + "/password",
					me + "/devices", me + "/calendar")
			.forEach(this.window::open);
	}

	@Test
	void soAreThePagesForAdministrators() {
		app.group(this.owner);
		this.window.signIn("admin", TestApp.PASSWORD);
		Stream.of("/users", "/users/" + this.owner.name(), "/groups", "/rules", "/server", "/audit")
			.forEach((part) -> this.window.open("/admin" + part));
	}

	@Test
	void anAdministratorTestsTheDirectoryAndLinksANamesake() {
		String name = DIRECTORY.staff().hire(this.owner.name());
		app.stranger().signIn(name, Staff.PASSWORD);
		this.window.signIn("admin", TestApp.PASSWORD);
		this.window.open("/admin/sign-in");
		this.page.getByLabel("name there").fill("nobody");
		this.window.press("Test the settings");
		shows("finds nobody");
		this.window.follow("Link with " + name + "…");
		this.window.press("Link");
		shows("now leads to this account");
	}

	@Test
	void anInvitedColleagueSetsAPasswordAndThenASecondFactor() {
		String name = TestApp.unique("invited");
		this.window.signIn("admin", TestApp.PASSWORD);
		this.window.open("/admin/users");
		this.page.getByLabel("Username").fill(name);
		this.window.press("Create");
		String link = this.page.locator(".secret").innerText();
		this.window.follow("Go to the account");
		this.page.context().clearCookies();

		List<String> sent = new ArrayList<>();
		this.page.onRequest((request) -> sent.add(request.url() + " " + request.headers()));
		this.window.open("/invitation");
		this.page.navigate("about:blank");
		this.page.navigate(link);
		this.page.getByLabel("Password, at least").fill("my own one");
		this.page.getByLabel("Password again").fill("my own one");
		this.window.inspect();
		assertThat(this.page.url()).endsWith("/invitation");
		this.window.press("Set password");
		assertThat(sent).isNotEmpty().noneMatch((request) -> request.contains(link.substring(link.indexOf('#') + 1)));

		this.window.signIn(name, "my own one");
		this.window.open("/users/" + new Person(app, name).account().id() + "/account");
		this.window.follow("Set up a second factor");
		this.page.getByLabel("Your password").fill("my own one");
		this.window.press("Set up");
		String key = Authenticator.scan(this.page.locator(".key-code").screenshot());
		this.page.locator("[name=code]").fill(Authenticator.code(key, Instant.now()));
		this.window.press("Turn on");
		String recoveryCode = this.page.locator(".secret").innerText().lines().findFirst().orElseThrow();
		this.page.context().clearCookies();

		this.window.signIn(name, "my own one");
		this.page.getByText("I do not have my phone").click();
		this.page.getByLabel("Recovery code").fill(recoveryCode);
		this.window.inspect();
		this.window.press("Use the recovery code");
		this.window.open("/users/" + new Person(app, name).account().id() + "/account");
		this.window.press("End all other sessions");
		this.window.follow("Manage the second factor");
		shows("9 recovery codes left");
	}

	private void signIn() {
		this.window.signIn(this.owner.name(), TestApp.PASSWORD);
	}

	private void shows(String text) {
		PlaywrightAssertions.assertThat(this.window.content()).containsText(text);
	}

}
