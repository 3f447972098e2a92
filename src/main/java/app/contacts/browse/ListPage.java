package app.contacts.browse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

import jakarta.servlet.http.HttpServletRequest;
import org.jspecify.annotations.Nullable;

import app.contacts.contact.ContactQuery;
import app.contacts.contact.Cursor;
import app.contacts.contact.SortOrder;
import app.contacts.web.Forms;
import app.contacts.web.Requests;

/**
 * One page of a list, with the ways to its neighbours.
 *
 * @param first whether it was asked for from the start
 */
public record ListPage(List<Listed> rows, SortOrder order, boolean first, @Nullable Cursor previous,
		@Nullable Cursor next) {

	/**
	 * Reads the page that the parameters {@code after}, {@code before} or {@code letter}
	 * name.
	 */
	static ListPage read(ListService lists, ListAddress address, int size, HttpServletRequest request) {
		Cursor after = Cursor.parse(request.getParameter("after"));
		Cursor before = Cursor.parse(request.getParameter("before"));
		String letter = Requests.text(request, "letter").strip();
		String sort = Requests.text(request, "sort");
		// A page marker belongs to one order, and names it unless that is by name.
		SortOrder unnamed = (after == null && before == null && sort.isEmpty()) ? lists.chosenOrder() : SortOrder.NAME;
		SortOrder order = sort.isEmpty() ? unnamed : SortOrder.named(sort);
		// One row more than a page tells whether another page follows.
		ContactQuery query = address.query(size + 1).sortedBy(order);
		boolean earlier = after != null;
		if (!earlier && !letter.isEmpty() && order.isAlphabetical()) {
			after = Cursor.ahead(letter);
			earlier = !lists.rows(address.query(1).sortedBy(order).before(after)).isEmpty();
		}
		List<Listed> found = lists.rows((before != null) ? query.before(before) : query.after(after));
		if (found.isEmpty() && earlier && !letter.isEmpty() && after != null) {
			// No name comes that late, so the end of the list is nearest.
			found = lists.rows(query.before(after));
			return backwards(found, size, order, false);
		}
		if (before != null) {
			return backwards(found, size, order, true);
		}
		List<Listed> rows = found.subList(0, Math.min(found.size(), size));
		return new ListPage(rows, order, !earlier, (earlier && !rows.isEmpty()) ? cursor(rows, 0) : null,
				(found.size() > size) ? cursor(rows, size - 1) : null);
	}

	private static ListPage backwards(List<Listed> found, int size, SortOrder order, boolean later) {
		List<Listed> rows = new ArrayList<>(found.subList(0, Math.min(found.size(), size)));
		Collections.reverse(rows);
		return new ListPage(rows, order, false, (found.size() > size) ? cursor(rows, 0) : null,
				(later && !rows.isEmpty()) ? cursor(rows, rows.size() - 1) : null);
	}

	private static Cursor cursor(List<Listed> rows, int index) {
		return rows.get(index).row().cursor();
	}

	/** Whether the list has no other page. */
	public boolean isAll() {
		return this.previous == null && this.next == null && (this.first || !this.rows.isEmpty());
	}

	/** Empty where there is nothing to jump over. */
	public List<String> letters() {
		return (isAll() || !this.order.isAlphabetical()) ? List.of() : Letters.offeredWith(this.rows);
	}

	/** Whether the caller may do this with some contact; on another page, they might. */
	public boolean offers(String right) {
		return !isAll() || this.rows.stream().anyMatch((row) -> row.view().rights().can(right));
	}

	/** The address of another page in this order. */
	public String link(String path, String parameter, Object value) {
		boolean named = this.order != SortOrder.NAME || parameter.equals("letter");
		return Forms.withQuery(named ? Forms.withQuery(path, "sort", this.order.key()) : path, parameter, value);
	}

}
