package app.contacts.carddav;

import org.springframework.stereotype.Component;

/** OPTIONS. Its headers, DAV and Allow, are on every answer. */
@Component
class Options implements Verb {

	@Override
	public boolean answers(String method, DavPath.Kind kind) {
		return method.equals("OPTIONS");
	}

	@Override
	public void answer(Exchange exchange) {
		exchange.response().setContentLength(0);
	}

}
