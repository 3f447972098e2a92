package app.contacts.format;

import java.nio.charset.Charset;
import java.util.Map;

import org.jspecify.annotations.Nullable;

import app.contacts.card.DateOrder;

/**
 * A user's answers about a file. Null leaves it to the reader.
 *
 * @param charset ignored for UTF-16 and UTF-32, which cannot be mistaken
 * @param header whether a table has a header row
 * @param columns targets by column index, from 0; other columns keep the detected target
 * @param sheet the name of a workbook's sheet, or {@link #ALL_SHEETS}
 */
public record ReadOptions(@Nullable Charset charset, @Nullable DateOrder dateOrder, @Nullable Boolean header,
		Map<Integer, Target> columns, @Nullable String sheet) {

	/** No sheet can have this name. */
	public static final String ALL_SHEETS = "*";

	public static final ReadOptions NONE = new ReadOptions(null, null, null, Map.of());

	public ReadOptions {
		columns = Map.copyOf(columns);
	}

	public ReadOptions(@Nullable Charset charset, @Nullable DateOrder dateOrder, @Nullable Boolean header,
			Map<Integer, Target> columns) {
		this(charset, dateOrder, header, columns, null);
	}

}
