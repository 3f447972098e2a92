package app.contacts.operation;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

import org.htmlunit.Page;
import org.htmlunit.WebClient;
import org.htmlunit.html.DomAttr;
import org.htmlunit.html.HtmlElement;
import org.htmlunit.html.HtmlFileInput;
import org.htmlunit.html.HtmlInput;
import org.htmlunit.html.HtmlOption;
import org.htmlunit.html.HtmlPage;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * A person at a browser without JavaScript, who finds links and buttons by their words.
 * Every address on every page must lie under the application's context path.
 */
final class Browser implements AutoCloseable {

	private final WebClient client = new WebClient();

	private final String address;

	private HtmlPage page;

	Browser(String address) throws IOException {
		this.address = address;
		this.client.getOptions().setJavaScriptEnabled(false);
		this.client.getOptions().setCssEnabled(false);
		this.client.getOptions().setThrowExceptionOnFailingStatusCode(false);
		this.client.getOptions().setPrintContentOnFailingStatusCode(false);
		this.client.getOptions().setTimeout(300_000);
		this.client.getCache().setMaxSize(0);
		// The test decides when to look again.
		this.client.setRefreshHandler((from, to, seconds) -> {
		});
		open("/");
	}

	Browser signIn(String username, String password) throws IOException {
		return type("username", username).type("password", password).click("Sign in");
	}

	Browser open(String path) throws IOException {
		return arriveAt(this.client.getPage(this.address + path));
	}

	/**
	 * The first link or button that has these words; one in the page's main part comes
	 * first.
	 */
	Browser click(String words) throws IOException {
		String control = "*[self::a or self::button][not(@aria-hidden)][normalize-space() = '%1$s' or strong = '%1$s' or @aria-label = '%1$s']"
			.formatted(words);
		HtmlElement inMain = this.page.getFirstByXPath("//main//" + control);
		HtmlElement found = (inMain != null) ? inMain : find("//" + control);
		return arriveAt(found.click());
	}

	Browser type(String field, String value) {
		this.<HtmlInput>find("//input[@name = '" + field + "']").setValue(value);
		return this;
	}

	Browser choose(String field, String option) {
		this.<HtmlOption>find("//select[@name = '" + field + "']//option[normalize-space() = '" + option + "']")
			.setSelected(true);
		return this;
	}

	Browser attach(Path file) {
		this.<HtmlFileInput>find("//input[@type = 'file']").setFiles(file.toFile());
		return this;
	}

	Browser search(String words) throws IOException {
		return type("q", words).click("Search");
	}

	/** The names in the list of contacts. */
	List<String> listed() {
		return this.page.<HtmlElement>getByXPath("//ul[@class = 'people']//strong")
			.stream()
			.map(HtmlElement::getTextContent)
			.toList();
	}

	/** The words on the links and buttons of the page's main part. */
	List<String> offers() {
		return this.page.<HtmlElement>getByXPath("//main//a | //main//button")
			.stream()
			.map((control) -> control.getTextContent().strip())
			.toList();
	}

	String text() {
		return this.page.getBody().getTextContent().replaceAll("\\s+", " ");
	}

	String path() {
		return this.page.getUrl().toString().substring(this.address.length());
	}

	int status() {
		return this.page.getWebResponse().getStatusCode();
	}

	/** The statuses of the page's style sheets, scripts and pictures. */
	List<Integer> assetStatuses() throws IOException {
		List<Integer> statuses = new ArrayList<>();
		for (DomAttr asset : this.page.<DomAttr>getByXPath("//link/@href | //@src")) {
			statuses.add(this.client.<Page>getPage(this.page.getFullyQualifiedUrl(asset.getValue()))
				.getWebResponse()
				.getStatusCode());
		}
		return statuses;
	}

	@Override
	public void close() {
		this.client.close();
	}

	private <T extends HtmlElement> T find(String xpath) {
		T found = this.page.getFirstByXPath(xpath);
		assertThat(found).as(() -> xpath + " on " + path() + ": " + text()).isNotNull();
		return found;
	}

	private Browser arriveAt(HtmlPage next) throws IOException {
		this.page = next;
		assertThat(next.getUrl().toString()).startsWith(this.address + "/");
		for (DomAttr target : next.<DomAttr>getByXPath("//@href | //@src | //@action | //@formaction")) {
			if (target.getValue().startsWith("/")) {
				assertThat(next.getFullyQualifiedUrl(target.getValue()).toString()).as("an address on " + path())
					.startsWith(this.address + "/");
			}
		}
		return this;
	}

}
