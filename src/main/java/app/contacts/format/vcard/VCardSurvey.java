package app.contacts.format.vcard;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;

import app.contacts.card.Card;
import app.contacts.card.GroupCard;
import app.contacts.format.CardParser;
import app.contacts.format.FileFormat;
import app.contacts.format.GroupTags;
import app.contacts.format.Inspection;
import app.contacts.format.ReadOptions;
import app.contacts.format.ReadResult;
import app.contacts.format.Survey;
import app.contacts.format.text.ByteSource;
import app.contacts.format.text.EncodingSurvey;
import app.contacts.format.text.FileDates;
import app.contacts.format.text.RawLines;
import app.contacts.format.text.Utf8Count;

/** Goes through a vCard file for its encoding, its birthdays and its groups. */
public final class VCardSurvey implements Survey {

	private final ByteSource source;

	private final GroupTags groups;

	private final FileDates dates;

	private final EncodingSurvey.Outcome encoding;

	private boolean hasGroups;

	public VCardSurvey(ByteSource source, ReadOptions options, GroupTags groups) throws IOException {
		this.source = source;
		this.groups = groups;
		this.dates = new FileDates(options.dateOrder());
		EncodingSurvey survey = new EncodingSurvey();
		try (RawLines lines = new RawLines(source)) {
			VCardLines unfolded = new VCardLines(lines);
			for (VCardLines.Line line = unfolded.next(); line != null; line = unfolded.next()) {
				observe(line, survey);
			}
			this.encoding = survey.outcome(lines, options.charset());
		}
		if (this.hasGroups && !groups.isSealed()) {
			try (VCardParser parser = parser()) {
				for (ReadResult result = parser.next(); result != null; result = parser.next()) {
					int line = result.line();
					result.card()
						.flatMap(GroupCard::in)
						.ifPresent((group) -> groups.add(line, group.name(), group.members()));
				}
			}
		}
	}

	private void observe(VCardLines.Line line, EncodingSurvey survey) {
		PropertyHead head = line.head();
		if (head == null) {
			survey.add(line.number(), line.raw());
			return;
		}
		if (head.charset() == null) {
			survey.add(line.number(), head.bytes(line.value()));
		}
		else if (!head.quotedPrintable()) {
			survey.count(Utf8Count.count(line.raw()));
		}
		if (FileDates.isOpenToReading(head.property())) {
			this.dates.observe(line.number(), line.value().strip(), true);
		}
		this.hasGroups = this.hasGroups
				|| (GroupCard.isKind(head.property()) && line.value().strip().equalsIgnoreCase("group"));
	}

	/** Older Macs give a card no UID, but an id such as {@code 5B1F:ABPerson}. */
	private static List<String> appleIds(Card card) {
		return card.properties()
			.stream()
			.filter((it) -> it.is("X-ABUID"))
			.flatMap((it) -> Stream.of(it.text(), it.text().replace(":ABPerson", "")))
			.toList();
	}

	@Override
	public Inspection findings() {
		return new Inspection(FileFormat.VCARD, this.encoding.charset(), Optional.empty(), List.of(),
				Stream.concat(this.encoding.question().stream(), this.dates.question().stream()).toList(),
				this.dates.remarks(), List.of());
	}

	/** Gives every card as it stands, a group's too. */
	public VCardParser parser() throws IOException {
		return new VCardParser(new RawLines(this.source), this.encoding.decoding(), this.dates);
	}

	@Override
	public CardParser open() throws IOException {
		return this.groups.isEmpty() ? parser() : new WithoutGroups(parser(), this.hasGroups, this.groups);
	}

	private record WithoutGroups(VCardParser all, boolean hasGroups, GroupTags groups) implements CardParser {

		@Override
		public @Nullable ReadResult next() throws IOException {
			ReadResult result = this.all.next();
			while (this.hasGroups && result != null && result.card().flatMap(GroupCard::in).isPresent()) {
				result = this.all.next();
			}
			return (result == null) ? null : new ReadResult(result.line(),
					result.card().map((card) -> this.groups.tagged(card, appleIds(card))), result.problems());
		}

		@Override
		public double progress() {
			return this.all.progress();
		}

		@Override
		public void close() throws IOException {
			this.all.close();
		}

	}

}
