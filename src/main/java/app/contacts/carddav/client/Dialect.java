package app.contacts.carddav.client;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.http.HttpHeaders;

import app.contacts.card.Card;
import app.contacts.card.ContentLines;
import app.contacts.card.InvalidCardException;
import app.contacts.card.Property;
import app.contacts.support.HeavyWork;

/** How cards are written for one request: for which client, and in which version. */
public final class Dialect {

	public static final Dialect PLAIN = new Dialect(Habits.NONE, false);

	private final Habits habits;

	private final boolean version4;

	private Dialect(Habits habits, boolean version4) {
		this.habits = habits;
		this.version4 = version4;
	}

	public static Dialect of(HttpServletRequest request) {
		Habits habits = Habits.of(String.valueOf(request.getHeader(HttpHeaders.USER_AGENT)));
		return new Dialect(habits, habits.needsVersion4());
	}

	/** The same client, asking for "3.0", for "4.0", or for nothing in particular. */
	public Dialect in(String version) {
		return version.isEmpty() ? this : new Dialect(this.habits, version.equals("4.0"));
	}

	/** A stored card as it is served. */
	public String serve(String stored) {
		if (!this.version4 && Version3.isPlain(stored)) {
			return stored;
		}
		return serve(stored, UnaryOperator.identity());
	}

	/** The same with only some lines. */
	public String serve(String stored, UnaryOperator<List<Property>> choice) {
		return HeavyWork.runIfLarge(stored.length(), () -> {
			Card card = Card.parse(stored);
			List<Property> lines = card.properties();
			List<Entry> entries = Entry.in(lines);
			List<Entry> said = this.version4 ? Version4.of(entries) : entries.stream().map(Version3::of).toList();
			StringBuilder text = new StringBuilder(stored.length() + stored.length() / 50 + 100);
			text.append("BEGIN:VCARD\r\nVERSION:").append(this.version4 ? "4.0" : "3.0").append("\r\n");
			List<Property> served = new ArrayList<>(said.equals(entries) ? lines : Entry.lines(said));
			if (this.habits.sendsNoEtag()) {
				// An export from the client can have brought an old mark in.
				served.removeIf((line) -> line.is(StaleEdit.MARK));
				served.add(Property.ofText(StaleEdit.MARK, StaleEdit.versionOf(card)));
			}
			for (Property line : choice.apply(served)) {
				ContentLines.appendFolded(ContentLines.line(this.version4 ? this.habits.spelled(line) : line), text);
			}
			return text.append("END:VCARD\r\n").toString();
		});
	}

	/**
	 * Answers a refused PUT with 304, if an error would stop this client's syncs for
	 * good.
	 * @return whether it has
	 */
	public boolean refuseGently(HttpServletResponse response) {
		if (this.habits.isStoppedByARefusal()) {
			response.setStatus(HttpServletResponse.SC_NOT_MODIFIED);
		}
		return this.habits.isStoppedByARefusal();
	}

	/**
	 * Reads the body of a PUT.
	 * @throws InvalidCardException unless it is one whole card
	 */
	public Upload read(byte[] body) {
		return HeavyWork.runIfLarge(body.length, () -> Upload.of(body, this.habits));
	}

}
