package app.contacts.format.text;

import java.io.IOException;
import java.io.InputStream;

import org.springframework.core.io.InputStreamSource;

/** Bytes that can be read more than once: first to learn how, then for their cards. */
public record ByteSource(InputStreamSource content, long size) {

	public InputStream open() throws IOException {
		return this.content.getInputStream();
	}

}
