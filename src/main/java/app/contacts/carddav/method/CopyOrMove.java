package app.contacts.carddav.method;

import java.io.IOException;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import jakarta.servlet.http.HttpServletRequest;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

import app.contacts.carddav.sync.SyncState;
import app.contacts.carddav.upload.RelocationService;
import app.contacts.carddav.upload.UploadService;
import app.contacts.carddav.view.CardLoader;
import app.contacts.carddav.view.DavPath;
import app.contacts.carddav.view.ServedCard;
import app.contacts.carddav.xml.DavError;
import app.contacts.support.Problem;

/**
 * COPY and MOVE of a card. Books are made on the pages, and groups follow their members.
 */
@Component
class CopyOrMove implements Verb {

	private static final Pattern ADDRESS = Pattern.compile("(?i)(?:https?://([^/]*?)(?::(\\d{1,5}))?)?(/[^\\s?#]*)");

	/** The firewall lets no request through to a name with one of these. */
	private static final Pattern UNREACHABLE = Pattern.compile("[;%\\\\]|^\\.\\.?$");

	private final CardLoader cards;

	private final RelocationService relocations;

	private final Preconditions preconditions;

	CopyOrMove(CardLoader cards, RelocationService relocations, Preconditions preconditions) {
		this.cards = cards;
		this.relocations = relocations;
		this.preconditions = preconditions;
	}

	@Override
	public boolean answers(String method, DavPath.Kind kind) {
		return method.equals("COPY") || method.equals("MOVE");
	}

	@Override
	public void answer(Exchange exchange) throws IOException {
		if (exchange.request().getInputStream().read() >= 0) {
			throw new Problem(HttpStatus.UNSUPPORTED_MEDIA_TYPE, "COPY and MOVE have no body.");
		}
		DavPath from = exchange.path();
		if (from.kind() != DavPath.Kind.CARD) {
			throw DavError.forbidden("<card:addressbook-collection-location-ok/>");
		}
		ServedCard card = this.cards.get(this.cards.open(from, exchange.userAgent()), from);
		DavPath to = destination(exchange);
		if (card.isGroup() || to.equals(from)) {
			throw new Problem(HttpStatus.FORBIDDEN, "Only a contact can be copied or moved, and not onto itself.");
		}
		SyncState target = open(to, exchange).withGroups(false);
		RelocationService.Request request = new RelocationService.Request(card, this.preconditions.forWrite(exchange),
				to.name(), overwrites(exchange.request()));
		try {
			boolean created = exchange.request().getMethod().equals("COPY") ? this.relocations.copy(target, request)
					: this.relocations.move(target, request, to.collection().equals(from.collection()));
			exchange.response().setStatus((created ? HttpStatus.CREATED : HttpStatus.NO_CONTENT).value());
		}
		catch (UploadService.UidConflict conflict) {
			throw Put.uidConflict(to.card(conflict.name()));
		}
	}

	private SyncState open(DavPath to, Exchange exchange) {
		try {
			return this.cards.open(to, exchange.userAgent());
		}
		catch (Problem problem) {
			throw (problem.status() == HttpStatus.NOT_FOUND) ? noSuchCollection() : problem;
		}
	}

	private static DavPath destination(Exchange exchange) {
		HttpServletRequest request = exchange.request();
		String header = Objects.requireNonNullElse(request.getHeader("Destination"), "").strip();
		Matcher address = ADDRESS.matcher(header);
		if (!address.matches()) {
			throw Problem.invalid("The header Destination needs the URL or the path of the new card.");
		}
		if ((address.group(1) != null && !address.group(1).equalsIgnoreCase(request.getServerName()))
				|| (address.group(2) != null && Integer.parseInt(address.group(2)) != request.getServerPort())) {
			throw new Problem(HttpStatus.BAD_GATEWAY, "The destination is on another server.");
		}
		DavPath to = exchange.path()
			.resolve(address.group(3))
			.filter((path) -> path.kind() == DavPath.Kind.CARD)
			.orElseThrow(CopyOrMove::noSuchCollection);
		if (UNREACHABLE.matcher(to.name()).find()) {
			throw Problem.invalid("The file name of a card has no backslash, semicolon or percent sign.");
		}
		return to;
	}

	private static boolean overwrites(HttpServletRequest request) {
		String header = Objects.requireNonNullElse(request.getHeader("Overwrite"), "T");
		if (!header.matches("(?i)[TF]")) {
			throw Problem.invalid("Overwrite is T or F.");
		}
		return header.equalsIgnoreCase("T");
	}

	private static Problem noSuchCollection() {
		return Problem.conflict("The destination is not a card's address in one of your address books.");
	}

}
