package app.contacts.format.text;

import java.io.IOException;
import java.io.InputStream;

/** Bytes that can be read more than once: first to learn how, then for their cards. */
public interface ByteSource {

	InputStream open() throws IOException;

}
