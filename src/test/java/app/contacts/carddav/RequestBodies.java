package app.contacts.carddav;

import java.io.ByteArrayInputStream;
import java.io.IOException;

import app.contacts.support.Problem;

/** Takes a request's body apart as the methods do, without a server. For fuzzing. */
public final class RequestBodies {

	private RequestBodies() {
	}

	public static void read(byte[] bytes) throws IOException {
		XmlBody.read(new ByteArrayInputStream(bytes)).ifPresent((body) -> {
			Wanted wanted = Wanted.in(body);
			wanted.addressData().from("BEGIN:VCARD\r\nVERSION:3.0\r\nFN:Ada\r\nitem1.TEL;TYPE=CELL:1\r\nEND:VCARD\r\n");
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
