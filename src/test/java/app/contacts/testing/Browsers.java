package app.contacts.testing;

import java.io.IOException;

import org.htmlunit.WebClient;
import org.htmlunit.html.HtmlPage;
import org.htmlunit.http.Cookie;

/**
 * HtmlUnit without JavaScript, for tests that must submit a form exactly as it was
 * rendered.
 */
public final class Browsers {

	private Browsers() {
	}

	public static HtmlPage open(Person person, String path) throws IOException {
		WebClient browser = new WebClient();
		browser.getOptions().setJavaScriptEnabled(false);
		browser.getOptions().setCssEnabled(false);
		browser.getOptions().setThrowExceptionOnFailingStatusCode(false);
		browser.getOptions().setPrintContentOnFailingStatusCode(false);
		person.browser()
			.cookies()
			.forEach((name, value) -> browser.getCookieManager().addCookie(new Cookie("127.0.0.1", name, value)));
		return browser.getPage(person.app().address() + path);
	}

}
