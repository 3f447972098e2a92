package app.contacts.carddav.xml;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.SortedMap;

import jakarta.servlet.http.HttpServletResponse;
import org.springframework.http.HttpStatus;

/** Writes a 207 answer as it grows. One that fails halfway never gets its end tag. */
public final class Multistatus {

	private static final int BUFFER = 32 * 1024;

	private final HttpServletResponse response;

	private final StringBuilder out = new StringBuilder(Xml.start("multistatus"));

	public Multistatus(HttpServletResponse response) {
		this.response = response;
	}

	/**
	 * Properties as XML by their status. Thunderbird needs 200 to come first.
	 * @param card joins those with the status 200, unless it is empty
	 */
	public void properties(String href, SortedMap<HttpStatus, StringBuilder> properties, String card) {
		begin(href);
		properties.forEach((status, xml) -> {
			this.out.append("<d:propstat><d:prop>").append(xml);
			if (status == HttpStatus.OK && !card.isEmpty()) {
				appendCard(card);
			}
			this.out.append("</d:prop>");
			appendStatus(status);
			this.out.append("</d:propstat>");
		});
		end();
	}

	/** A response to stand inside a property. Without properties, it says "not found". */
	public static String nested(String href, SortedMap<HttpStatus, StringBuilder> properties) {
		StringBuilder xml = new StringBuilder("<d:response>").append(Xml.href(href));
		properties.forEach((status, values) -> xml.append("<d:propstat><d:prop>")
			.append(values)
			.append("</d:prop>")
			.append(statusLine(status))
			.append("</d:propstat>"));
		return xml.append(properties.isEmpty() ? statusLine(HttpStatus.NOT_FOUND) : "")
			.append("</d:response>")
			.toString();
	}

	/** Says that the resource is there, and no more. */
	public void found(String href) {
		begin(href);
		appendStatus(HttpStatus.OK);
		end();
	}

	public void notFound(String href) {
		begin(href);
		appendStatus(HttpStatus.NOT_FOUND);
		end();
	}

	/** Only the ETag, and the card unless it is empty. */
	public void card(String href, String etag, String card) {
		begin(href);
		this.out.append("<d:propstat><d:prop><d:getetag>").append(etag).append("</d:getetag>");
		if (!card.isEmpty()) {
			appendCard(card);
		}
		this.out.append("</d:prop><d:status>HTTP/1.1 200 OK</d:status></d:propstat>");
		end();
	}

	/** Says that there was more than the request's limit. */
	public void truncated(String href) {
		begin(href);
		appendStatus(HttpStatus.INSUFFICIENT_STORAGE);
		this.out.append("<d:error><d:number-of-matches-within-limits/></d:error>");
		end();
	}

	public void finish(String syncToken) {
		Xml.append(this.out, Xml.dav("sync-token"), syncToken);
		finish();
	}

	public void finish() {
		this.out.append("</d:multistatus>\n");
		send();
	}

	private void begin(String href) {
		this.out.append("\n<d:response>").append(Xml.href(href));
	}

	/** In pieces, so that a slow device costs no copies of a card with a photo. */
	private void appendCard(String card) {
		this.out.append("<card:address-data>");
		int from = 0;
		while (card.length() - from > BUFFER) {
			int to = card.offsetByCodePoints(from + BUFFER - 1, 1);
			this.out.append(Xml.escape(card.substring(from, to)));
			send();
			from = to;
		}
		this.out.append(Xml.escape(card.substring(from))).append("</card:address-data>");
	}

	private void appendStatus(HttpStatus status) {
		this.out.append(statusLine(status));
	}

	private static String statusLine(HttpStatus status) {
		return "<d:status>HTTP/1.1 " + status.value() + " " + status.getReasonPhrase() + "</d:status>";
	}

	private void end() {
		this.out.append("</d:response>");
		if (this.out.length() > BUFFER) {
			send();
		}
	}

	private void send() {
		if (!this.response.isCommitted()) {
			this.response.setStatus(HttpStatus.MULTI_STATUS.value());
			this.response.setContentType(Xml.CONTENT_TYPE);
		}
		try {
			this.response.getOutputStream().write(this.out.toString().getBytes(StandardCharsets.UTF_8));
			this.out.setLength(0);
		}
		catch (IOException ex) {
			throw new UncheckedIOException(ex);
		}
	}

}
