package app.contacts.web;

import java.util.List;

import org.jspecify.annotations.Nullable;

/** Where a browser goes after a change, and what it is told there. */
public record Next(String path, @Nullable Notice notice) {

	public static Next page(String path) {
		return new Next(path, null);
	}

	public static Next page(String path, String text) {
		return new Next(path, new Notice(text, "", List.of()));
	}

	public static Next withUndo(String path, String text, String undoPath, List<?> ids) {
		return new Next(path, new Notice(text, undoPath, ids.stream().map(String::valueOf).toList()));
	}

}
