package app.contacts.carddav;

import jakarta.servlet.http.HttpServletResponse;
import org.springframework.stereotype.Component;

/** DELETE of a card, which moves the contact to the trash. */
@Component
class Delete implements Verb {

	private final Cards cards;

	private final UploadService uploads;

	Delete(Cards cards, UploadService uploads) {
		this.cards = cards;
		this.uploads = uploads;
	}

	@Override
	public boolean answers(String method, DavPath.Kind kind) {
		return method.equals("DELETE") && kind == DavPath.Kind.CARD;
	}

	@Override
	public void answer(Exchange exchange) {
		this.uploads.delete(this.cards.open(exchange.path()), exchange.path().name(),
				Conditions.of(exchange.request()));
		exchange.response().setStatus(HttpServletResponse.SC_NO_CONTENT);
	}

}
