package app.contacts.format.csv;

import java.io.IOException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

import app.contacts.format.ReadOptions;
import app.contacts.format.Survey;
import app.contacts.format.table.Rows;
import app.contacts.format.table.TableSample;
import app.contacts.format.table.TableSurvey;
import app.contacts.format.text.ByteSource;
import app.contacts.format.text.EncodingSurvey;
import app.contacts.format.text.RawLines;

/** Finds the encoding and the delimiter of a CSV file. */
public final class CsvFile {

	private CsvFile() {
	}

	public static Survey survey(ByteSource source, ReadOptions options) throws IOException {
		EncodingSurvey.Outcome encoding = EncodingSurvey.ofText(source, options.charset());
		Map<Character, TableSample> samples = new LinkedHashMap<>();
		for (char delimiter : CsvRows.DELIMITERS) {
			samples.put(delimiter, TableSample.of(rows(source, encoding, delimiter, 0)));
		}
		Map.Entry<Character, TableSample> best = Collections.max(samples.entrySet(),
				Map.Entry.comparingByValue(TableSample.LIKELIHOOD));
		char delimiter = best.getKey();
		// Once the width is known, rows with another delimiter can be told from titles.
		TableSample sample = (best.getValue().header() != null) ? best.getValue()
				: TableSample.of(rows(source, encoding, delimiter, best.getValue().width()));
		return new TableSurvey(sample, delimiter, (width) -> rows(source, encoding, delimiter, width), encoding,
				options);
	}

	private static Rows.Source rows(ByteSource source, EncodingSurvey.Outcome encoding, char delimiter, int width) {
		return () -> new CsvRows(new RawLines(source), encoding.decoding(), delimiter, width);
	}

}
