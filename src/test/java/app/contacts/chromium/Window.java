package app.contacts.chromium;

import java.io.File;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.PlaywrightException;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ColorScheme;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * A page in Chromium, which gathers whatever is wrong with each state that it is asked to
 * inspect.
 */
final class Window implements AutoCloseable {

	final Page page;

	final List<String> findings = new ArrayList<>();

	private final BrowserContext context;

	Window(Browser browser, String address, int width, ColorScheme colours) {
		this.context = browser.newContext(new Browser.NewContextOptions().setBaseURL(address)
			.setViewportSize(width, 800)
			.setColorScheme(colours));
		this.page = this.context.newPage();
		this.page.setDefaultTimeout(60_000);
		this.page.onPageError((error) -> note("script", error));
		this.page.onConsoleMessage((message) -> {
			if (message.type().equals("error")) {
				note("console", message.text());
			}
		});
	}

	/**
	 * The browser of {@code -Dcontacts.test.chromium.path}, or else the first
	 * {@code chromium} on the PATH.
	 */
	static Browser launch(Playwright playwright) {
		Path program = Optional.ofNullable(System.getProperty("contacts.test.chromium.path"))
			.map(Path::of)
			.or(() -> Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
				.map((folder) -> Path.of(folder, "chromium"))
				.filter(Files::isExecutable)
				.findFirst())
			.orElseThrow(() -> new IllegalStateException("There is no chromium on the PATH"));
		return playwright.chromium()
			.launch(new BrowserType.LaunchOptions().setExecutablePath(program).setArgs(List.of("--disable-gpu")));
	}

	void signIn(String username, String password) {
		open("/login");
		this.page.getByLabel("Username").fill(username);
		this.page.locator("[name=password]").fill(password);
		press("Sign in");
	}

	void open(String path) {
		assertThat(this.page.navigate(path).status()).as(path).isEqualTo(200);
		inspect();
	}

	/** Presses the button, and inspects the page that follows. */
	void press(String name) {
		leadsOn(named(AriaRole.BUTTON, name));
	}

	void follow(String name) {
		leadsOn(named(AriaRole.LINK, name));
	}

	Locator named(AriaRole role, String name) {
		return this.page.getByRole(role, new Page.GetByRoleOptions().setName(name).setExact(true)).first();
	}

	Locator content() {
		return this.page.locator("#content");
	}

	void inspect() {
		// The pages have no frames, and this way axe opens no second tab each time.
		new AxeBuilder(this.page).setLegacyMode(true)
			.analyze()
			.getViolations()
			.forEach((rule) -> note(rule.getId(), rule.getNodes().get(0).getHtml()));
		if ((Boolean) this.page.evaluate("document.documentElement.scrollWidth > window.innerWidth")) {
			note("layout", "the page scrolls sideways");
		}
	}

	@Override
	public void close() {
		this.context.close();
	}

	private void leadsOn(Locator control) {
		this.page.evaluate("window.left = true");
		control.click();
		this.page.waitForCondition(this::hasArrived);
		this.page.waitForLoadState();
		inspect();
	}

	private boolean hasArrived() {
		try {
			return this.page.evaluate("window.left") == null;
		}
		catch (PlaywrightException onItsWay) {
			return false;
		}
	}

	private void note(String kind, String what) {
		this.findings.add(URI.create(this.page.url()).getPath() + " " + kind + ": " + what);
	}

}
