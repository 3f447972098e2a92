package app.contacts.format.vcard;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

import org.jspecify.annotations.Nullable;

import app.contacts.format.CardParser;
import app.contacts.format.Problem;
import app.contacts.format.ReadResult;
import app.contacts.format.text.Decoding;
import app.contacts.format.text.FileDates;
import app.contacts.format.text.RawLines;
import app.contacts.format.vcard.VCardLines.Kind;
import app.contacts.format.vcard.VCardLines.Line;

/** Finds the cards in a vCard file, also where a BEGIN or an END is missing. */
public final class VCardParser implements CardParser {

	public static final String NO_END = "This card has no END:VCARD line, so it may be cut short. Check the contact.";

	private final RawLines raw;

	private final VCardLines lines;

	private final Decoding decoding;

	private final FileDates dates;

	private @Nullable Line nextBegin;

	private int cardsBegun;

	VCardParser(RawLines lines, Decoding decoding, FileDates dates) {
		this.raw = lines;
		this.lines = new VCardLines(lines);
		this.decoding = decoding;
		this.dates = dates;
	}

	@Override
	public @Nullable ReadResult next() throws IOException {
		List<Problem> outside = new ArrayList<>();
		Line line = (this.nextBegin != null) ? this.nextBegin : this.lines.next();
		this.nextBegin = null;
		for (; line != null; line = this.lines.next()) {
			if (line.kind() == Kind.BEGIN || line.is("VERSION") || line.is("FN") || line.is("N")) {
				return card(line).with(outside);
			}
			if (outside.isEmpty() && line.kind() == Kind.CONTENT && line.raw().chars().anyMatch(Character::isLetter)
					&& !line.raw().startsWith("```")) {
				outside.add(new Problem(line.number(), "Text outside any card was left out: "
						+ Problem.quote(this.decoding.decode(line.raw())) + "."));
			}
		}
		return outside.isEmpty() ? null : new ReadResult(outside.get(0).line(), Optional.empty(), outside);
	}

	private ReadResult card(Line first) throws IOException {
		this.cardsBegun++;
		CardAssembler card = new CardAssembler(first.number(), this.decoding, this.dates);
		if (first.kind() != Kind.BEGIN) {
			card.report(first.number(), "This card has no BEGIN:VCARD line. Check the contact.");
			card.add(first);
		}
		Line previous = first;
		int depth = 0;
		for (Line line = this.lines.next(); line != null; line = this.lines.next()) {
			// vCard 2.1 puts an assistant's whole card inside the card.
			if (line.kind() == Kind.BEGIN && previous.is("AGENT") && previous.value().isBlank()) {
				depth++;
			}
			else if (line.kind() == Kind.BEGIN) {
				this.nextBegin = line;
				break;
			}
			if (depth > 0) {
				card.addNested(line);
				depth -= (line.kind() == Kind.END) ? 1 : 0;
			}
			else if (line.kind() == Kind.END) {
				return card.close();
			}
			else {
				card.add(line);
			}
			previous = line;
		}
		card.report(first.number(), NO_END);
		return card.close();
	}

	public int cardsBegun() {
		return this.cardsBegun;
	}

	@Override
	public double progress() {
		return this.raw.progress();
	}

	@Override
	public void close() throws IOException {
		this.raw.close();
	}

}
