package app.contacts.photo;

import java.util.function.IntPredicate;

import org.jspecify.annotations.Nullable;
import org.springframework.core.io.Resource;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

import app.contacts.access.CanRead;
import app.contacts.access.CanWrite;
import app.contacts.access.ContactId;
import app.contacts.attachment.Pictures;
import app.contacts.card.Card;
import app.contacts.card.Photo;
import app.contacts.contact.Contact;
import app.contacts.contact.ContactRow;
import app.contacts.contact.ContactService;
import app.contacts.contact.Contacts;
import app.contacts.image.Crop;
import app.contacts.image.Picture;
import app.contacts.support.HeavyWork;
import app.contacts.support.Problem;

/** A contact's photo. Decoding comes before the transaction, and so holds no lock. */
@Service
public class PhotoService {

	private final Contacts contacts;

	private final ContactService changes;

	private final Pictures pictures;

	PhotoService(Contacts contacts, ContactService changes, Pictures pictures) {
		this.contacts = contacts;
		this.changes = changes;
		this.pictures = pictures;
	}

	/** Reads no image if the caller has this version's already. */
	@CanRead
	@Transactional
	public Served get(ContactId id, PhotoSize size, IntPredicate cached) {
		ContactRow row = this.contacts.get(id);
		if (!row.hasPhoto()) {
			throw Problem.notFound();
		}
		return new Served(row.version(), cached.test(row.version()) ? null : switch (size) {
			case ORIGINAL -> {
				Card card = this.contacts.card(id);
				yield HeavyWork.runIfLarge(row.cardSize(), card::photo).orElseThrow(Problem::notFound);
			}
			case MEDIUM -> this.pictures.medium(id).orElseGet(PhotoService::silhouette);
			case THUMBNAIL -> this.pictures.thumbnail(id).orElseGet(PhotoService::silhouette);
		});
	}

	/**
	 * Turns the image upright, scales it, and drops what the camera noted in it.
	 * @param file on this machine, and no longer with its sender
	 */
	@CanWrite
	public Contact set(ContactId id, IntPredicate basedOn, Resource file) {
		return replace(id, basedOn, Uploads.prepare(file));
	}

	@CanWrite
	public Contact crop(ContactId id, IntPredicate basedOn, Crop crop) {
		int version = this.contacts.get(id).version();
		Card card = this.contacts.card(id);
		Photo cropped = HeavyWork.run(() -> Uploads.stored(
				Picture
					.decode(card.photo().orElseThrow(() -> Problem.conflict("This contact has no photo to crop.")),
							Uploads.SIDE)
					.cropped(crop)));
		return replace(id, basedOn.and((now) -> now == version), cropped);
	}

	@CanWrite
	public Contact remove(ContactId id, IntPredicate basedOn) {
		return this.changes.update(id, basedOn, Card::withoutPhoto);
	}

	private Contact replace(ContactId id, IntPredicate basedOn, Photo photo) {
		return this.changes.update(id, basedOn, (card) -> card.withPhoto(photo));
	}

	private static Photo silhouette() {
		return Photo.of(Picture.silhouette().jpeg(Integer.MAX_VALUE));
	}

	/**
	 * What there is to send.
	 *
	 * @param photo null if the caller has it
	 */
	public record Served(int version, @Nullable Photo photo) {
	}

}
