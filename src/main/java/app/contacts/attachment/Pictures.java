package app.contacts.attachment;

import java.util.List;
import java.util.Optional;

import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

import app.contacts.access.ContactId;
import app.contacts.card.Photo;
import app.contacts.image.Crop;
import app.contacts.image.Picture;
import app.contacts.support.HeavyWork;
import app.contacts.support.Problem;

/** The small squares of a contact's photo that pages show. Nothing here checks access. */
@Repository
public class Pictures {

	private static final int THUMBNAIL_PIXELS = 96;

	/** So that a list's pictures together stay small, whatever they show. */
	private static final int THUMBNAIL_BYTES = 4_500;

	private static final int MEDIUM_PIXELS = 320;

	private static final int MEDIUM_BYTES = 60_000;

	private final JdbcClient jdbc;

	Pictures(JdbcClient jdbc) {
		this.jdbc = jdbc;
	}

	/** A photo that cannot be decoded gets none, and stays in its card all the same. */
	public void add(ContactId id, Photo photo) {
		HeavyWork.run(() -> squares(photo))
			.ifPresent((squares) -> this.jdbc
				.sql("INSERT INTO contact_picture (contact_id, thumbnail, medium) VALUES (?, ?, ?)")
				.params(id.value(), squares.get(0), squares.get(1))
				.update());
	}

	public void remove(ContactId id) {
		this.jdbc.sql("DELETE FROM contact_picture WHERE contact_id = ?").param(id.value()).update();
	}

	public Optional<Photo> thumbnail(ContactId id) {
		return find(id, "thumbnail");
	}

	public Optional<Photo> medium(ContactId id) {
		return find(id, "medium");
	}

	private Optional<Photo> find(ContactId id, String column) {
		return this.jdbc.sql("SELECT " + column + " FROM contact_picture WHERE contact_id = ?")
			.param(id.value())
			.query((row, number) -> Photo.of(row.getBytes(1)))
			.optional();
	}

	private static Optional<List<byte[]>> squares(Photo photo) {
		try {
			Picture medium = Picture.decode(photo, MEDIUM_PIXELS).cropped(Crop.MIDDLE).within(MEDIUM_PIXELS);
			return Optional
				.of(List.of(medium.within(THUMBNAIL_PIXELS).jpeg(THUMBNAIL_BYTES), medium.jpeg(MEDIUM_BYTES)));
		}
		catch (Problem undecodable) {
			return Optional.empty();
		}
	}

}
