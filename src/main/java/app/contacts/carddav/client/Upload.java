package app.contacts.carddav.client;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;

import app.contacts.card.Card;
import app.contacts.card.Property;
import app.contacts.format.VCards;
import app.contacts.support.HeavyWork;

/** A card as a client sent it. */
public final class Upload {

	private static final Pattern VERSION_4 = Pattern.compile("(?im)^VERSION:\\s*4\\.0");

	/** In 4.0, the version is the second line. */
	private static final int START = 200;

	private final Card sent;

	private final Habits habits;

	private final boolean version4;

	/** Empty unless it names the version that it was edited from. */
	private final String copyOf;

	private @Nullable Card asNew;

	private Upload(Card sent, Habits habits, boolean version4, String copyOf) {
		this.sent = sent;
		this.habits = habits;
		this.version4 = version4;
		this.copyOf = copyOf;
	}

	static Upload of(byte[] body, Habits habits) {
		Card card = VCards.parseOne(habits.mended(body));
		String copyOf = card.properties()
			.stream()
			.filter((line) -> line.is(StaleEdit.MARK))
			.map(Property::text)
			.findFirst()
			.orElse("");
		if (!copyOf.isEmpty() || card.text().contains("X-VCARD")) {
			card = Card.of(card.properties()
				.stream()
				.filter((line) -> !line.is(StaleEdit.MARK))
				.map(Version3::unprefixed)
				.map(Version4::unprefixed)
				.toList());
		}
		String start = new String(body, 0, Math.min(body.length, START), StandardCharsets.ISO_8859_1);
		return new Upload(card, habits, VERSION_4.matcher(start).find(), copyOf);
	}

	/** The card, if it replaces none. */
	public Card card() {
		if (this.asNew == null) {
			this.asNew = this.habits.equals(Habits.NONE) ? this.sent : edited(List.of()).orElse(this.sent);
		}
		return this.asNew;
	}

	/**
	 * The stored card with what the user has changed.
	 * @param earlier the versions before it, which are read only if the upload is of one
	 */
	public Card appliedTo(Card stored, Supplier<Stream<Card>> earlier) {
		Predicate<Card> isBase = (card) -> StaleEdit.versionOf(card).equals(this.copyOf);
		Optional<Card> base = (this.copyOf.isEmpty() || isBase.test(stored)) ? Optional.empty()
				: earlier.get().filter(isBase).findFirst();
		return base.map((card) -> StaleEdit.repeat(card, appliedTo(card), stored)).orElseGet(() -> appliedTo(stored));
	}

	private Card appliedTo(Card stored) {
		if (this.habits.equals(Habits.NONE) && !this.version4 && Version3.isPlain(stored.text())) {
			// It was served as it is stored, and sent back by a client that means it.
			return this.sent;
		}
		return edited(Entry.in(stored.properties())).orElse(stored);
	}

	/** Empty if the upload changes nothing. */
	private Optional<Card> edited(List<Entry> stored) {
		List<Entry> entries = Entry.in(this.sent.properties());
		Edit edit = new Edit(stored, entries, this.version4);
		// A twin is served under a made-up one.
		edit.leaveIfStored(Set.of("UID"));
		this.habits.correct(edit);
		return HeavyWork.runIfLarge(this.sent.text().length(), () -> {
			List<Entry> result = edit.result(this.habits::gist);
			return result.equals(stored) ? Optional.<Card>empty() : Optional.of(Card.of(Entry.lines(result)));
		});
	}

}
