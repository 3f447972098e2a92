package app.contacts.testing;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

import app.contacts.access.BookId;
import app.contacts.access.Grant;
import app.contacts.access.Recipient;
import app.contacts.account.Accounts;
import app.contacts.account.Group;
import app.contacts.account.Groups;

import static org.assertj.core.api.Assertions.assertThat;

/** Tests on an application with a directory and a provider, one for each database. */
@ParameterizedClass(name = "{0}")
@EnumSource(Database.class)
public abstract class WithACompany {

	private static final Map<Database, Shared> SHARED = new EnumMap<>(Database.class);

	private static final AtomicInteger ADDRESSES = new AtomicInteger();

	@Parameter
	protected Database database;

	protected TestApp app;

	protected MemoryDirectory directory;

	protected Staff staff;

	protected MockProvider provider;

	protected Client admin;

	@BeforeParameterizedClassInvocation
	static void startOnce(Database database) {
		SHARED.computeIfAbsent(database, WithACompany::start);
	}

	@BeforeEach
	protected final void findApplication() {
		Shared shared = SHARED.get(this.database);
		this.app = shared.app();
		this.directory = shared.directory();
		this.staff = shared.directory().staff();
		this.provider = shared.provider();
		this.admin = shared.admin();
	}

	/** A client at an address of its own, so that wrong passwords slow no other test. */
	protected Client visitor() {
		int n = ADDRESSES.incrementAndGet();
		return this.app.stranger().from("127.1." + (n / 250) + "." + (n % 250 + 1));
	}

	protected String hire(String prefix, String... attributes) {
		return this.staff.hire(TestApp.unique(prefix), attributes);
	}

	/** A script or phone with the directory's password. */
	protected Client phone(String name) {
		return visitor().basic(name, Staff.PASSWORD);
	}

	protected Client browser(String name) {
		return visitor().signIn(name, Staff.PASSWORD);
	}

	/** Signed in at the provider. */
	protected Client browser(Map<String, Object> claims) {
		Client browser = visitor();
		assertThat(this.provider.signIn(browser, claims).expect(302).location()).isEqualTo("/contacts");
		return browser;
	}

	protected void refresh() {
		assertThat(this.admin.submit("/admin/sign-in/refresh").text()).contains("as the directory has them");
	}

	protected Person person(String username) {
		return new Person(this.app, username);
	}

	protected boolean exists(String username) {
		return this.app.bean(Accounts.class).find(username).isPresent();
	}

	protected List<String> groupsOf(String username) {
		return person(username).account().groups().stream().map(Group::name).toList();
	}

	protected String audit(String username) {
		return this.admin.get("/admin/audit?user=" + username).expect(200).text();
	}

	/** The address of a new contact, in a book that is shared with the group. */
	protected String sharedWith(String group) {
		Person owner = this.app.user("owner");
		BookId book = owner.newBook("Leads");
		owner.share(book, Recipient.of(this.app.bean(Groups.class).find(group).orElseThrow()), Grant.VIEWER);
		return "/api/v1/contacts/" + owner.add(book, "Lead").value();
	}

	private static Shared start(Database database) {
		MemoryDirectory directory = new MemoryDirectory();
		MockProvider provider = new MockProvider();
		Map<String, String> settings = directory.settings();
		settings.putAll(provider.settings());
		settings.putAll(database.create());
		TestApp app = TestApp.start(settings);
		return new Shared(app, directory, provider, app.admin().browser());
	}

	private record Shared(TestApp app, MemoryDirectory directory, MockProvider provider, Client admin) {
	}

}
