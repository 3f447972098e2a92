package app.contacts.format.ldif;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;

import app.contacts.format.CardParser;
import app.contacts.format.FileFormat;
import app.contacts.format.GroupTags;
import app.contacts.format.Inspection;
import app.contacts.format.Problem;
import app.contacts.format.ReadOptions;
import app.contacts.format.ReadResult;
import app.contacts.format.Survey;
import app.contacts.format.ldif.LdifEntry.Attribute;
import app.contacts.format.text.ByteSource;
import app.contacts.format.text.Decoding;
import app.contacts.format.text.EncodingSurvey;
import app.contacts.format.text.FileDates;
import app.contacts.format.text.RawLines;

/** Goes through an LDIF file for its encoding, its groups and its unknown attributes. */
public final class LdifSurvey implements Survey {

	private static final int MOST_NAMED = 40;

	/** A unique member may end in an id of bits. */
	private static final Pattern OPTIONAL_ID = Pattern.compile("#'[01]*'B$");

	private final ByteSource source;

	private final GroupTags groups;

	private final FileDates dates;

	private final EncodingSurvey.Outcome encoding;

	/** The names of attributes with the line of their first entry. */
	private final Map<String, Integer> unknown = new LinkedHashMap<>();

	private final Map<String, Integer> secret = new LinkedHashMap<>();

	public LdifSurvey(ByteSource source, ReadOptions options, GroupTags groups) throws IOException {
		this.source = source;
		this.groups = groups;
		this.dates = new FileDates(options.dateOrder());
		this.encoding = EncodingSurvey.ofText(source, options.charset());
		try (RawLines lines = new RawLines(source)) {
			LdifEntries entries = new LdifEntries(lines);
			for (LdifEntry entry = entries.next(); entry != null; entry = entries.next()) {
				if (entry.isGroup()) {
					collect(entry);
				}
				else if (!entry.isStructure()) {
					observe(entry);
				}
			}
		}
	}

	private void observe(LdifEntry entry) {
		for (Attribute attribute : entry.attributes()) {
			String meaning = LdifAttributes.meaning(attribute);
			Map<String, Integer> names = meaning.equals("secret") ? this.secret : this.unknown;
			if ((meaning.equals("secret") || meaning.equals("unknown"))
					&& names.size() < Inspection.MOST_UNRECOGNISED) {
				names.putIfAbsent(attribute.name(), entry.line());
			}
			else if (meaning.equals("day")) {
				this.dates.observe(entry.line(), attribute.raw().strip(), true);
			}
			else if (meaning.equals("year")) {
				this.dates.observeYear(entry.line(), attribute.raw().strip());
			}
		}
	}

	private void collect(LdifEntry group) {
		Decoding decoding = this.encoding.decoding();
		List<String> members = new ArrayList<>();
		Stream.concat(group.all("member", decoding).stream(), group.all("uniquemember", decoding).stream())
			.forEach((dn) -> members.add(LdifEntry.normalized(OPTIONAL_ID.matcher(dn).replaceFirst(""))));
		group.all("memberuid", decoding).forEach((uid) -> members.add("login:" + uid));
		if (!this.groups.isSealed()) {
			this.groups.add(group.line(), group.all("cn", decoding).stream().findFirst().orElse(""), members);
		}
	}

	@Override
	public Inspection findings() {
		List<Problem> remarks = new ArrayList<>(this.dates.remarks());

		this.secret.values()
			.stream()
			.findFirst()
			.ifPresent((line) -> remarks.add(new Problem(line,
					"These attributes hold credentials or binary data, and are left out: "
							+ this.secret.keySet().stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
							+ ((this.secret.size() > MOST_NAMED) ? " and more." : "."))));
		return new Inspection(FileFormat.CSV, this.encoding.charset(), Optional.empty(), List.of(),
				Stream.concat(this.encoding.question().stream(), this.dates.question().stream()).toList(), remarks,
				List.copyOf(this.unknown.keySet()));
	}

	@Override
	public CardParser open() throws IOException {
		LdifEntries entries = new LdifEntries(new RawLines(this.source));
		return new CardParser() {

			@Override
			public @Nullable ReadResult next() throws IOException {
				LdifEntry entry = entries.next();
				while (entry != null && (entry.isGroup() || entry.isStructure())) {
					entry = entries.next();
				}
				return (entry != null) ? read(entry) : null;
			}

			@Override
			public double progress() {
				return entries.progress();
			}

			@Override
			public void close() throws IOException {
				entries.close();
			}

		};
	}

	private ReadResult read(LdifEntry entry) {
		return entry.fault().isEmpty() ? new EntryMapper(entry, this.encoding.decoding(), this.dates).read(this.groups)
				: ReadResult.skipped(entry.line(), entry.fault());
	}

}
