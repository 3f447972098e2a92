package app.contacts.web;

import jakarta.servlet.http.HttpServletRequest;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.mock.env.MockEnvironment;
import org.springframework.mock.web.MockFilterChain;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.util.StringUtils;

import app.contacts.settings.Settings;

import static org.assertj.core.api.Assertions.assertThat;

class ClientAddressFilterTest {

	private final ClientAddressFilter filter = new ClientAddressFilter(
			Settings.from(new MockEnvironment().withProperty("contacts.trusted-proxies", "10.0.0.0/24")));

	@ParameterizedTest
	@CsvSource(delimiter = '|', textBlock = """
			127.0.0.1         |                                                    | 127.0.0.1
			[0:0:0:0:0:0:0:1] |                                                    | 0:0:0:0:0:0:0:1
			127.0.0.1         | X-Forwarded-For: 127.0.0.1                         | 0.0.0.0
			127.0.0.1         | Forwarded: for=127.0.0.1                           | 0.0.0.0
			127.0.0.1         | X-Real-IP: 203.0.113.5                             | 0.0.0.0
			127.0.0.1         | X-Forwarded-Proto: https                           | 0.0.0.0
			203.0.113.5       | X-Forwarded-For: 127.0.0.1                         | 203.0.113.5
			10.0.0.1          | X-Forwarded-For: 203.0.113.5                       | 203.0.113.5
			10.0.0.1          | X-Forwarded-For: 127.0.0.1, 203.0.113.5, 10.0.0.2  | 203.0.113.5
			10.0.0.1          | X-Forwarded-For: 127.0.0.1, localhost              | 0.0.0.0
			10.0.0.1          | Forwarded: for="[2001:db8::1]:4711";proto=https    | 2001:db8:0:0:0:0:0:1
			10.0.0.1          | Forwarded: for=203.0.113.5 & X-Forwarded-For: ::1  | 0.0.0.0
			10.0.0.1          | X-Forwarded-Proto: https                           | 0.0.0.0
			""")
	void believesForwardingHeadersOnlyFromATrustedProxy(String peer, String headers, String client) throws Exception {
		assertThat(filtered(peer, headers).getRemoteAddr()).isEqualTo(client);
	}

	@ParameterizedTest
	@CsvSource({ "10.0.0.1, https://contacts.example/login", "127.0.0.1, http://localhost/login" })
	void believesSchemeAndHostLikewise(String peer, String url) throws Exception {
		assertThat(filtered(peer, "X-Forwarded-Proto: https & X-Forwarded-Host: contacts.example").getRequestURL())
			.hasToString(url);
	}

	private HttpServletRequest filtered(String peer, String headers) throws Exception {
		MockHttpServletRequest request = new MockHttpServletRequest("GET", "/login");
		request.setRemoteAddr(peer);
		for (String header : StringUtils.tokenizeToStringArray(headers, "&")) {
			request.addHeader(header.split(": ")[0], header.split(": ")[1]);
		}
		MockFilterChain chain = new MockFilterChain();
		this.filter.doFilter(request, new MockHttpServletResponse(), chain);
		return (HttpServletRequest) chain.getRequest();
	}

}
