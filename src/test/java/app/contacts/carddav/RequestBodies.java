package app.contacts.carddav;

import java.io.ByteArrayInputStream;
import java.io.IOException;

import app.contacts.carddav.client.Dialect;
import app.contacts.carddav.filter.CardFilter;
import app.contacts.carddav.property.RequestedProperties;
import app.contacts.carddav.sync.SyncToken;
import app.contacts.carddav.view.DavPath;
import app.contacts.carddav.xml.DavError;
import app.contacts.carddav.xml.Xml;
import app.contacts.carddav.xml.XmlBody;
import app.contacts.support.Problem;

/** Takes a request's body apart as the methods do, without a server. For fuzzing. */
public final class RequestBodies {

	private RequestBodies() {
	}

	public static void read(byte[] bytes) throws IOException {
		XmlBody.read(new ByteArrayInputStream(bytes)).ifPresent((body) -> {
			RequestedProperties wanted = RequestedProperties.in(body, Dialect.PLAIN);
			wanted.addressData()
				.from("BEGIN:VCARD\r\nVERSION:3.0\r\nFN:Ada\r\nitem1.TEL;TYPE=CELL:1\r\nEND:VCARD\r\n", Dialect.PLAIN);
			wanted.names().forEach((name) -> Xml.append(new StringBuilder(), name, ""));
			body.first(Xml.card("filter")).map(CardFilter::of).ifPresent(CardFilter::clues);
			body.limit(Xml.DAV);
			body.limit(Xml.CARDDAV);
			body.all(Xml.dav("sync-token")).forEach((token) -> SyncToken.parse(token.text()));
			body.all(Xml.dav("href")).forEach((href) -> DavPath.parse("", "ada", href.text()));
		});
	}

	public static boolean isRefusal(RuntimeException ex) {
		return ex instanceof DavError || (ex instanceof Problem problem && problem.status().is4xxClientError());
	}

}
