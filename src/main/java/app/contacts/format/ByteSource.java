package app.contacts.format;

import java.io.IOException;
import java.io.InputStream;

/** Bytes that can be read more than once: first to learn how, then for their cards. */
interface ByteSource {

	InputStream open() throws IOException;

}
