package app.contacts.transfer;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

import org.springframework.web.multipart.MultipartFile;

import app.contacts.card.Text;
import app.contacts.support.Spool;
import app.contacts.support.Texts;

/** Makes one file of those that were chosen together. */
final class Uploads {

	private Uploads() {
	}

	static String name(List<MultipartFile> uploads) {
		return name(uploads.get(0))
				+ ((uploads.size() > 1) ? " and " + Texts.count(uploads.size() - 1, "more file") : "");
	}

	/** Several become a zip, which is then read like any other. */
	static Spool receive(List<MultipartFile> uploads) throws IOException {
		if (uploads.size() == 1) {
			return Spool.receive(uploads.get(0));
		}
		return Spool.of((out) -> {
			Set<String> names = new HashSet<>();
			try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(out))) {
				zip.setLevel(Deflater.BEST_SPEED);
				for (MultipartFile upload : uploads) {
					String name = name(upload);
					for (int copy = 2; !names.add(name); copy++) {
						name = name(upload) + " (" + copy + ")";
					}
					zip.putNextEntry(new ZipEntry(name));
					try (InputStream in = upload.getInputStream()) {
						in.transferTo(zip);
					}
				}
			}
		});
	}

	private static String name(MultipartFile upload) {
		String name = Text.tidy(Texts.line(Objects.requireNonNullElse(upload.getOriginalFilename(), ""), 170))
			.replace('/', ' ');
		return name.isBlank() ? "Unnamed file" : name;
	}

}
