package app.contacts.web;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

import org.jspecify.annotations.Nullable;
import org.springframework.web.multipart.MultipartFile;

/** A file of a form. It is on disk until the request ends. */
record UploadedFile(String field, String fileName, @Nullable String mediaType, Path content) implements MultipartFile {

	@Override
	public String getName() {
		return this.field;
	}

	@Override
	public String getOriginalFilename() {
		return this.fileName;
	}

	@Override
	public @Nullable String getContentType() {
		return this.mediaType;
	}

	@Override
	public boolean isEmpty() {
		return getSize() == 0;
	}

	@Override
	public long getSize() {
		return this.content.toFile().length();
	}

	@Override
	public byte[] getBytes() throws IOException {
		return Files.readAllBytes(this.content);
	}

	@Override
	public InputStream getInputStream() throws IOException {
		return Files.newInputStream(this.content);
	}

	@Override
	public void transferTo(File target) throws IOException {
		transferTo(target.toPath());
	}

}
