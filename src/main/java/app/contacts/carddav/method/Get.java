package app.contacts.carddav.method;

import java.io.IOException;
import java.nio.charset.StandardCharsets;

import jakarta.servlet.http.HttpServletResponse;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;

import app.contacts.carddav.upload.EtagConditions;
import app.contacts.carddav.view.CardLoader;
import app.contacts.carddav.view.DavPath;
import app.contacts.carddav.view.ServedCard;

/** GET and HEAD of a card. */
@Component
class Get implements Verb {

	private final CardLoader cards;

	Get(CardLoader cards) {
		this.cards = cards;
	}

	@Override
	public boolean answers(String method, DavPath.Kind kind) {
		return (method.equals("GET") || method.equals("HEAD")) && kind == DavPath.Kind.CARD;
	}

	@Override
	public void answer(Exchange exchange) throws IOException {
		ServedCard member = this.cards.get(this.cards.open(exchange.path()), exchange.path());
		EtagConditions conditions = EtagConditions.of(exchange.request());
		if (!conditions.matches(member)) {
			throw EtagConditions.failed();
		}
		HttpServletResponse response = exchange.response();
		byte[] card = member.text().getBytes(StandardCharsets.UTF_8);
		response.setHeader(HttpHeaders.ETAG, member.etag());
		response.setContentLength(card.length);
		if (conditions.isCached(member)) {
			response.setStatus(HttpServletResponse.SC_NOT_MODIFIED);
			return;
		}
		response.setContentType(ServedCard.CONTENT_TYPE);
		response.setDateHeader(HttpHeaders.LAST_MODIFIED, member.updatedAt().toEpochMilli());
		if (exchange.request().getMethod().equals("GET")) {
			response.getOutputStream().write(card);
		}
	}

}
