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
import app.contacts.carddav.upload.EtagConditions;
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

	private final ServedCardService members;

	private final DeviceService devices;

	Put(CardLoader cards, UploadService uploads, ServedCardService members, DeviceService devices) {
		this.members = members;
		this.devices = devices;
		this.cards = cards;
		this.uploads = uploads;
	}

	@Override
	public boolean answers(String method, DavPath.Kind kind) {
		return method.equals("PUT") && kind == DavPath.Kind.CARD;
	}

	@Override
	public void answer(Exchange exchange) throws IOException {
		DavPath path = exchange.path();
		requireVcard(exchange.request().getContentType());
		Dialect dialect = Dialect.of(exchange.request());
		byte[] body = exchange.request().getInputStream().readAllBytes();
		SyncState state = this.cards.open(path, exchange.userAgent());
		try {
			Upload upload = dialect.read(body);
			if (this.devices.learnFrom(upload.card(), exchange.userAgent())) {
				state = this.cards.open(path, exchange.userAgent());
			}
			UploadService.Stored stored = this.uploads.put(state, path.name(), upload,
					EtagConditions.of(exchange.request()));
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
			throw lost;
		}
		catch (UploadService.UidConflict conflict) {
			this.cards.undoOnDevices(path);
			throw new DavError(HttpStatus.CONFLICT,
					"<card:no-uid-conflict>" + Xml.href(path.card(conflict.name()).href()) + "</card:no-uid-conflict>");
		}
	}

	/** Without a type, the content decides. */
	private static void requireVcard(@Nullable String type) {
		if (type != null && !type.matches("(?i)text/(vcard|x-vcard|directory)\\s*(;.*)?")) {
			throw new DavError(HttpStatus.UNSUPPORTED_MEDIA_TYPE, "<card:supported-address-data/>");
		}
	}

}
