package app.contacts.carddav.method;

import org.springframework.stereotype.Component;

import app.contacts.carddav.view.DavPath;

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
