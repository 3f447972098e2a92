package app.contacts.carddav;

import java.io.IOException;
import java.nio.charset.StandardCharsets;

import jakarta.servlet.http.HttpServletResponse;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;

/** GET and HEAD of a card. */
@Component
class Get implements Verb {

	private final Cards cards;

	Get(Cards cards) {
		this.cards = cards;
	}

	@Override
	public boolean answers(String method, DavPath.Kind kind) {
		return (method.equals("GET") || method.equals("HEAD")) && kind == DavPath.Kind.CARD;
	}

	@Override
	public void answer(Exchange exchange) throws IOException {
		Member member = this.cards.get(this.cards.open(exchange.path()), exchange.path());
		Conditions conditions = Conditions.of(exchange.request());
		if (!conditions.matches(member)) {
			throw Conditions.failed();
		}
		HttpServletResponse response = exchange.response();
		byte[] card = member.text().getBytes(StandardCharsets.UTF_8);
		response.setHeader(HttpHeaders.ETAG, member.etag());
		response.setContentLength(card.length);
		if (conditions.isCached(member)) {
			response.setStatus(HttpServletResponse.SC_NOT_MODIFIED);
			return;
		}
		response.setContentType(Member.CONTENT_TYPE);
		response.setDateHeader(HttpHeaders.LAST_MODIFIED, member.updatedAt().toEpochMilli());
		if (exchange.request().getMethod().equals("GET")) {
			response.getOutputStream().write(card);
		}
	}

}
