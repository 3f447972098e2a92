package app.contacts.carddav.method;

import jakarta.servlet.http.HttpServletResponse;
import org.springframework.stereotype.Component;

import app.contacts.carddav.upload.UploadService;
import app.contacts.carddav.view.CardLoader;
import app.contacts.carddav.view.DavPath;

/** DELETE of a card, which moves the contact to the trash. */
@Component
class Delete implements Verb {

	private final CardLoader cards;

	private final UploadService uploads;

	private final Preconditions preconditions;

	Delete(CardLoader cards, UploadService uploads, Preconditions preconditions) {
		this.cards = cards;
		this.uploads = uploads;
		this.preconditions = preconditions;
	}

	@Override
	public boolean answers(String method, DavPath.Kind kind) {
		return method.equals("DELETE") && kind == DavPath.Kind.CARD;
	}

	@Override
	public void answer(Exchange exchange) {
		this.uploads.delete(this.cards.open(exchange.path(), exchange.userAgent()), exchange.path().name(),
				this.preconditions.forWrite(exchange));
		exchange.response().setStatus(HttpServletResponse.SC_NO_CONTENT);
	}

}
