package app.contacts.testing;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;

import org.eclipse.jetty.ee11.webapp.WebAppContext;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.util.component.LifeCycle;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.security.crypto.bcrypt.BCryptPasswordEncoder;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.context.WebApplicationContext;
import org.springframework.web.context.support.WebApplicationContextUtils;
import org.springframework.web.servlet.FrameworkServlet;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;
import org.springframework.web.util.pattern.PathPattern;

import app.contacts.access.Recipient;
import app.contacts.account.Group;
import app.contacts.account.GroupService;
import app.contacts.account.Registrar;
import app.contacts.account.Role;

/**
 * The application on its production web.xml and Spring XML, in a Jetty inside the test's
 * JVM, so that a test can use both HTTP and the beans. Loopback is a trusted proxy, which
 * lets a client choose its address with {@link Client#from}.
 */
public final class TestApp implements AutoCloseable {

	/** Of every account that a test makes, and of {@code admin}. */
	public static final String PASSWORD = "correct horse";

	/** The cheapest bcrypt there is: tests make hundreds of accounts. */
	private static final String HASH = "{bcrypt}" + new BCryptPasswordEncoder(4).encode(PASSWORD);

	private static final Map<Database, TestApp> SHARED = new EnumMap<>(Database.class);

	private static final AtomicInteger NAMES = new AtomicInteger();

	private final Server server = new Server(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));

	private final WebAppContext webApp = new WebAppContext("src/main/webapp", "/");

	private TestApp(Map<String, String> settings) throws Exception {
		this.webApp.setParentLoaderPriority(true);
		this.webApp.setThrowUnavailableOnStartupException(true);
		this.webApp.setInitParameter("contacts.admin.password", PASSWORD);
		this.webApp.setInitParameter("contacts.trusted-proxies", "127.0.0.1");
		settings.forEach(this.webApp::setInitParameter);
		this.server.setHandler(this.webApp);
		this.server.start();
	}

	/** One application for all tests. They keep apart by making their own users. */
	public static synchronized TestApp shared(Database database) {
		return SHARED.computeIfAbsent(database, (key) -> start(key.create()));
	}

	/**
	 * An application of the test's own, with these settings and then name, value, name,
	 * value.
	 */
	public static TestApp start(Map<String, String> settings, String... more) {
		Map<String, String> all = new HashMap<>(settings);
		for (int i = 0; i < more.length; i += 2) {
			all.put(more[i], more[i + 1]);
		}
		try {
			return new TestApp(all);
		}
		catch (Exception ex) {
			throw (ex instanceof RuntimeException unchecked) ? unchecked : new IllegalStateException(ex);
		}
	}

	/** A name that no other test uses, and that is no other name's prefix. */
	public static String unique(String prefix) {
		return prefix + NAMES.incrementAndGet() + "x";
	}

	public String address() {
		return "http://127.0.0.1:" + this.server.getURI().getPort();
	}

	public WebApplicationContext context() {
		return WebApplicationContextUtils.getRequiredWebApplicationContext(this.webApp.getServletContext());
	}

	public <T> T bean(Class<T> type) {
		return context().getBean(type);
	}

	/** Visits every method and pattern that a controller maps. */
	public void forEachRoute(BiConsumer<RequestMethod, PathPattern> visitor) {
		WebApplicationContext mvc = WebApplicationContextUtils.getWebApplicationContext(this.webApp.getServletContext(),
				FrameworkServlet.SERVLET_CONTEXT_PREFIX + "mvc");
		for (RequestMappingInfo mapping : mvc.getBean(RequestMappingHandlerMapping.class)
			.getHandlerMethods()
			.keySet()) {
			mapping.getMethodsCondition()
				.getMethods()
				.forEach((method) -> mapping.getPathPatternsCondition()
					.getPatterns()
					.forEach((pattern) -> visitor.accept(method, pattern)));
		}
	}

	public JdbcClient jdbc() {
		return bean(JdbcClient.class);
	}

	public Person admin() {
		return new Person(this, "admin");
	}

	/** A new account with the role USER and these others. */
	public Person user(String prefix, Role... more) {
		Set<Role> roles = EnumSet.of(Role.USER, more);
		return new Person(this,
				bean(TransactionTemplate.class)
					.execute((transaction) -> bean(Registrar.class).register(unique(prefix), HASH, roles))
					.username());
	}

	public Recipient group(Person... members) {
		GroupService groups = bean(GroupService.class);
		return admin().call(() -> {
			Group group = groups.create(unique("Team"));
			Arrays.stream(members).forEach((member) -> groups.setMember(group.name(), member.name(), true));
			return Recipient.of(group);
		});
	}

	/** Not signed in. */
	public Client stranger() {
		return Client.of(address());
	}

	@Override
	public void close() {
		LifeCycle.stop(this.server);
	}

}
