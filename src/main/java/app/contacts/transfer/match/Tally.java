package app.contacts.transfer.match;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

import app.contacts.access.ContactId;
import app.contacts.contact.ContactRow;
import app.contacts.support.Texts;
import app.contacts.transfer.ImportReport;
import app.contacts.transfer.ImportReport.LineProblem;

/** Counts while an import runs, and keeps a bounded number of its problems. */
public final class Tally {

	/** For each of the two lists, so that remarks cannot crowd out a lost card. */
	public static final int MAX_PROBLEMS = 1_000;

	private final List<LineProblem> remarks = new ArrayList<>();

	private final List<LineProblem> refusals = new ArrayList<>();

	private final Written written = new Written();

	private int created;

	private int updated;

	private int skipped;

	private int unlisted;

	private int firstUnlistedLine = Integer.MAX_VALUE;

	void created(ContactId id) {
		this.created++;
		this.written.add(id, 1);
	}

	/** The row is the one from before the change. */
	void updated(ContactRow row) {
		this.updated++;
		this.written.add(row.id(), row.version() + 1);
	}

	public Written written() {
		return this.written;
	}

	public void skipped() {
		this.skipped++;
	}

	/** Something to know about a card that was read all the same. */
	public void remark(int line, String message) {
		add(this.remarks, line, message);
	}

	/** Why a card was left out. */
	public void refusal(int line, String message) {
		add(this.refusals, line, message);
	}

	private void add(List<LineProblem> list, int line, String message) {
		if (list.size() < MAX_PROBLEMS) {
			list.add(new LineProblem(line, Texts.line(message, 2_000)));
		}
		else {
			this.unlisted++;
			this.firstUnlistedLine = Math.min(this.firstUnlistedLine, line);
		}
	}

	public ImportReport report(List<String> unrecognised) {
		List<LineProblem> problems = new ArrayList<>(this.remarks);
		problems.addAll(this.refusals);
		problems.sort(Comparator.comparingInt(LineProblem::line));
		if (this.unlisted > 0) {
			problems.add(new LineProblem(this.firstUnlistedLine, "This list is cut short. It leaves out "
					+ Texts.count(this.unlisted, "more problem") + ", from this line on."));
		}
		return new ImportReport(this.created, this.updated, this.skipped, List.copyOf(problems), unrecognised);
	}

}
