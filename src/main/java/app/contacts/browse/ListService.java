package app.contacts.browse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

import app.contacts.access.ContactId;
import app.contacts.access.OnlyReadable;
import app.contacts.access.Sids;
import app.contacts.account.Account;
import app.contacts.card.Card;
import app.contacts.contact.ContactFinder;
import app.contacts.contact.ContactQuery;
import app.contacts.contact.ContactRow;
import app.contacts.contact.ContactView;
import app.contacts.contact.Contacts;
import app.contacts.contact.SortOrder;
import app.contacts.contact.mark.MarkService;
import app.contacts.contact.mark.Marks;
import app.contacts.search.Reason;

/** What the pages of lists show. */
@Service
@Transactional
public class ListService {

	private final ContactFinder finder;

	private final Contacts contacts;

	private final MarkService marks;

	private final ChosenOrders orders;

	private final UpcomingDates dates;

	ListService(ContactFinder finder, Contacts contacts, MarkService marks, ChosenOrders orders, UpcomingDates dates) {
		this.finder = finder;
		this.contacts = contacts;
		this.marks = marks;
		this.orders = orders;
		this.dates = dates;
	}

	@OnlyReadable
	public List<Listed> rows(ContactQuery query) {
		List<ContactView> views = this.finder.list(query);
		Map<ContactId, Marks> marks = this.marks.of(views)
			.stream()
			.collect(Collectors.toMap(Marks::id, Function.identity()));
		Map<ContactId, List<Reason>> reasons = new HashMap<>();
		List<ContactRow> unclear = views.stream()
			.map(ContactView::row)
			.filter((row) -> !Reason.isObvious(query.search(), row.name(), row.organization(), row.email()))
			.toList();
		this.contacts.forEachCardWithoutFiles(unclear,
				(row, text) -> reasons.put(row.id(), Reason.all(query.search(), Card.parse(text))));
		return views.stream()
			.flatMap((view) -> Stream.ofNullable(marks.get(view.id()))
				.map((found) -> new Listed(view, found, reasons.getOrDefault(view.id(), List.of()))))
			.collect(Collectors.toCollection(ArrayList::new));
	}

	/** The dates of the twelve months from today on. */
	@OnlyReadable
	public List<Upcoming> upcoming(LocalDate today, Upcoming.@Nullable Place after, int limit) {
		return this.dates.page(today, after, limit, Sids.ofCaller());
	}

	@PreAuthorize("isAuthenticated()")
	public SortOrder chosenOrder() {
		return this.orders.of(Account.current());
	}

	@PreAuthorize("isAuthenticated()")
	public void choose(SortOrder order) {
		this.orders.set(Account.current(), order);
	}

}
