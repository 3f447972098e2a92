package app.contacts.carddav.method;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

import app.contacts.card.InvalidCardException;
import app.contacts.card.Text;
import app.contacts.carddav.client.Dialect;
import app.contacts.carddav.client.Upload;
import app.contacts.carddav.device.DeviceService;
import app.contacts.carddav.sync.SyncState;
import app.contacts.carddav.upload.UploadService;
import app.contacts.carddav.view.CardLoader;
import app.contacts.carddav.view.DavPath;
import app.contacts.carddav.view.ServedCardService;
import app.contacts.carddav.xml.DavError;
import app.contacts.carddav.xml.Xml;

/** PUT of a card. A 403 is kept for a missing permission, as DAVx5 needs it. */
@Component
class Put implements Verb {

	private final CardLoader cards;

	private final UploadService uploads;

	private final Preconditions preconditions;

	private final ServedCardService members;

	private final DeviceService devices;

	Put(CardLoader cards, UploadService uploads, Preconditions preconditions, ServedCardService members,
			DeviceService devices) {
		this.members = members;
		this.devices = devices;
		this.cards = cards;
		this.uploads = uploads;
		this.preconditions = preconditions;
	}

	@Override
	public boolean answers(String method, DavPath.Kind kind) {
		return method.equals("PUT") && kind == DavPath.Kind.CARD;
	}

	@Override
	public void answer(Exchange exchange) throws IOException {
		DavPath path = exchange.path();
		requireVcard(exchange.request().getContentType());
		Dialect dialect = exchange.dialect();
		byte[] body = exchange.request().getInputStream().readAllBytes();
		SyncState state = this.cards.open(path, exchange.userAgent());
		try {
			Upload upload = dialect.read(body);
			if (this.devices.learnFrom(upload.card(), exchange.userAgent())) {
				state = this.cards.open(path, exchange.userAgent());
			}
			UploadService.Stored stored = this.uploads.put(state, path.name(), upload,
					this.preconditions.forWrite(exchange));
			exchange.response().setStatus((stored.created() ? HttpStatus.CREATED : HttpStatus.NO_CONTENT).value());
			// Without an ETag, the device fetches the card as it was stored.
			if (stored.member() != null
					&& Arrays.equals(body, dialect.serve(stored.member().text()).getBytes(StandardCharsets.UTF_8))) {
				exchange.response().setHeader(HttpHeaders.ETAG, stored.member().etag());
			}
		}
		catch (InvalidCardException invalid) {
			throw new DavError(HttpStatus.BAD_REQUEST, "<card:valid-address-data/><d:responsedescription>"
					+ Xml.escape(Text.clean(String.valueOf(invalid.getMessage()))) + "</d:responsedescription>");
		}
		catch (UploadService.LostName lost) {
			// The device may have heard of the removal while its form was open.
			this.members.tellRemovalAgain(state, path.name());
			refuse(exchange, lost);
		}
		catch (UploadService.UidConflict conflict) {
			this.cards.undoOnDevices(path);
			refuse(exchange, uidConflict(path.card(conflict.name())));
		}
	}

	static DavError uidConflict(DavPath other) {
		return new DavError(HttpStatus.CONFLICT,
				"<card:no-uid-conflict>" + Xml.href(other.href()) + "</card:no-uid-conflict>");
	}

	private static void refuse(Exchange exchange, RuntimeException refusal) {
		if (!exchange.dialect().refuseGently(exchange.response())) {
			throw refusal;
		}
	}

	/** Without a type, the content decides. */
	private static void requireVcard(@Nullable String type) {
		if (type != null && !type.matches("(?i)text/(vcard|x-vcard|directory)\\s*(;.*)?")) {
			throw new DavError(HttpStatus.UNSUPPORTED_MEDIA_TYPE, "<card:supported-address-data/>");
		}
	}

}
