package app.contacts.carddav.method;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.InvalidMediaTypeException;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;

import app.contacts.carddav.client.Dialect;
import app.contacts.carddav.upload.EtagConditions;
import app.contacts.carddav.view.CardLoader;
import app.contacts.carddav.view.DavPath;
import app.contacts.carddav.view.ServedCard;
import app.contacts.carddav.xml.DavError;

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
		ServedCard member = this.cards.get(this.cards.open(exchange.path(), exchange.userAgent()), exchange.path());
		EtagConditions conditions = EtagConditions.of(exchange.request());
		if (!conditions.matches(member)) {
			throw EtagConditions.failed();
		}
		HttpServletResponse response = exchange.response();
		byte[] card = dialect(exchange.request()).serve(member.text()).getBytes(StandardCharsets.UTF_8);
		response.addHeader(HttpHeaders.VARY, "Accept, User-Agent");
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

	/** Only a client that accepts nothing but other kinds of vCard is refused. */
	private static Dialect dialect(HttpServletRequest request) {
		Dialect dialect = Dialect.of(request);
		List<MediaType> accepted;
		try {
			accepted = MediaType.parseMediaTypes(Collections.list(request.getHeaders(HttpHeaders.ACCEPT)));
		}
		catch (InvalidMediaTypeException malformed) {
			return dialect;
		}
		Optional<String> version = accepted.stream()
			.filter((type) -> type.getSubtype().matches("(x-)?vcard") && type.getQualityValue() > 0)
			.sorted(Comparator.comparing(MediaType::getQualityValue).reversed())
			.map((type) -> Objects.requireNonNullElse(type.getParameter("version"), "").replace("\"", ""))
			.filter((number) -> number.matches("([34]\\.0)?"))
			.findFirst();
		if (version.isEmpty() && !accepted.isEmpty()
				&& accepted.stream().allMatch((type) -> type.getSubtype().contains("vcard"))) {
			throw new DavError(HttpStatus.NOT_ACCEPTABLE, "<card:supported-address-data-conversion/>");
		}
		return dialect.in(version.orElse(""));
	}

}
