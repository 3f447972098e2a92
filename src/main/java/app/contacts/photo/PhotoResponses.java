package app.contacts.photo;

import java.util.List;

import org.springframework.http.CacheControl;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;

import app.contacts.access.ContactId;
import app.contacts.card.Photo;

/** Sends a photo, for the pages and the API alike. */
public final class PhotoResponses {

	private PhotoResponses() {
	}

	/** A browser may keep the photo, but asks every time whether it may still see it. */
	public static ResponseEntity<byte[]> of(PhotoService photos, ContactId id, String size, HttpHeaders request) {
		List<String> cached = request.getOrEmpty(HttpHeaders.IF_NONE_MATCH);
		PhotoService.Served served = photos.get(id, PhotoSize.named(size),
				(version) -> cached.stream().anyMatch((tags) -> tags.contains("\"" + version + "\"")));
		Photo photo = served.photo();
		ResponseEntity.BodyBuilder response = ResponseEntity
			.status((photo != null) ? HttpStatus.OK : HttpStatus.NOT_MODIFIED)
			.eTag(String.valueOf(served.version()))
			.cacheControl(CacheControl.noCache().cachePrivate());
		return (photo != null) ? response.contentType(MediaType.parseMediaType(photo.mediaType())).body(photo.bytes())
				: response.build();
	}

}
