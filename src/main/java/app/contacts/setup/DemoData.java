package app.contacts.setup;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;

import org.springframework.core.io.ClassPathResource;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.context.SecurityContextImpl;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.stereotype.Component;

import app.contacts.access.BookId;
import app.contacts.access.ContactId;
import app.contacts.access.Grant;
import app.contacts.access.Recipient;
import app.contacts.account.Account;
import app.contacts.account.Accounts;
import app.contacts.account.Group;
import app.contacts.account.GroupService;
import app.contacts.account.Registrar;
import app.contacts.account.Role;
import app.contacts.account.WayIn;
import app.contacts.book.BookService;
import app.contacts.card.Card;
import app.contacts.contact.ContactService;
import app.contacts.sharing.SharingService;

/** A small invented team, made through the same services that its members would use. */
@Component
class DemoData {

	private final Registrar registrar;

	private final Accounts accounts;

	private final PasswordEncoder encoder;

	private final GroupService groups;

	private final BookService books;

	private final ContactService contacts;

	private final SharingService sharing;

	DemoData(Registrar registrar, Accounts accounts, PasswordEncoder encoder, GroupService groups, BookService books,
			ContactService contacts, SharingService sharing) {
		this.registrar = registrar;
		this.accounts = accounts;
		this.encoder = encoder;
		this.groups = groups;
		this.books = books;
		this.contacts = contacts;
		this.sharing = sharing;
	}

	void create() {
		Account admin = account("admin", Role.ADMIN);
		Account user = account("user", Role.USER);
		Account seller = account("seller", Role.USER);
		Account intern = account("intern", Role.USER);
		account("auditor", Role.AUDITOR);
		SecurityContextHolder.setContext(new SecurityContextImpl(WayIn.PASSWORD.authenticate(admin)));
		try {
			Group sales = this.groups.create("Sales");
			List.of(user, seller, intern)
				.forEach((member) -> this.groups.setMember(sales.name(), member.username(), true));

			BookId customers = this.books.create("Customers").id();
			this.sharing.share(customers, Recipient.of(sales), Grant.EDITOR);
			List<ContactId> ids = fill(customers, "customers", 0);
			this.sharing.share(ids.get(0), Recipient.of(intern), Grant.BLOCK);
			this.sharing.setInheriting(ids.get(1), false, false);
			this.sharing.share(ids.get(1), Recipient.of(seller), Grant.VIEWER);

			BookId suppliers = this.books.create("Suppliers").id();
			this.sharing.share(suppliers, Recipient.EVERYONE, Grant.VIEWER);
			fill(suppliers, "suppliers", ids.size() + 1);
		}
		finally {
			SecurityContextHolder.clearContext();
		}
	}

	private Account account(String name, Role role) {
		Account account = this.registrar.register(name, Objects.requireNonNull(this.encoder.encode(name)),
				EnumSet.of(Role.USER, role));
		this.accounts.markDemoPassword(account.id());
		return account;
	}

	private List<ContactId> fill(BookId book, String file, int firstFace) {
		try {
			String text = new ClassPathResource("demo/" + file + ".vcf").getContentAsString(StandardCharsets.UTF_8);
			List<ContactId> ids = new ArrayList<>();
			for (String each : text.split("(?<=END:VCARD\r\n)", 0)) {
				Card card = Card.parse(each);
				boolean person = !card.fields().name().given().isEmpty();
				ids.add(this.contacts
					.create(book, person ? card.withPhoto(Portraits.draw(firstFace + ids.size())) : card)
					.id());
			}
			return ids;
		}
		catch (IOException ex) {
			throw new UncheckedIOException(ex);
		}
	}

}
