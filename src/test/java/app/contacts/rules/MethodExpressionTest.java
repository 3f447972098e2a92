package app.contacts.rules;

import java.io.Serializable;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.expression.EvaluationContext;
import org.springframework.expression.spel.SpelEvaluationException;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.security.access.PermissionEvaluator;
import org.springframework.security.access.expression.method.DefaultMethodSecurityExpressionHandler;
import org.springframework.security.access.expression.method.MethodSecurityExpressionHandler;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.parameters.DefaultSecurityParameterNameDiscoverer;
import org.springframework.security.util.SimpleMethodInvocation;
import org.springframework.web.context.support.GenericWebApplicationContext;

import app.contacts.access.ContactId;
import app.contacts.access.Grant;
import app.contacts.access.Hidden;
import app.contacts.access.Recipient;
import app.contacts.account.Account;
import app.contacts.account.AccountAdminService;
import app.contacts.account.Accounts;
import app.contacts.account.OwnAccountService;
import app.contacts.account.WayIn;
import app.contacts.admin.AuditService;
import app.contacts.audit.AuditFilter;
import app.contacts.book.BookService;
import app.contacts.book.BookView;
import app.contacts.contact.ContactFinder;
import app.contacts.contact.ContactQuery;
import app.contacts.database.Installation;
import app.contacts.sharing.SharingService;
import app.contacts.testing.Person;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

/**
 * Each feature of method rules, allowed and refused, on the production XML and the demo
 * data.
 */
class MethodExpressionTest {

	private static GenericWebApplicationContext context;

	private static ExpressionSamples samples;

	/** {@code user} is an editor of this one, and {@code admin} manages both. */
	private static ContactId shared;

	private static ContactId hidden;

	@BeforeAll
	static void start() {
		context = ProductionContext.start((beans) -> beans.registerBean(ExpressionSamples.class));
		samples = context.getBean(ExpressionSamples.class);
		shared = as("admin",
				() -> context.getBean(ContactFinder.class).list(ContactQuery.all(1).matching("Ada")).get(0).id());
		hidden = as("admin",
				() -> context.getBean(ContactFinder.class).list(ContactQuery.all(1).matching("Casimir")).get(0).id());
	}

	@AfterAll
	static void stop() {
		context.close();
	}

	@Test
	void hasRoleWorksWithAndWithoutThePrefix() {
		for (Supplier<Boolean> call : List.<Supplier<Boolean>>of(samples::withPrefix, samples::withoutPrefix)) {
			assertThat(as("admin", call)).isTrue();
			assertRefused(signedIn("user"), call);
		}
	}

	@Test
	void creatingABookNeedsTheRoleUser() {
		Supplier<BookView> create = () -> context.getBean(BookService.class).create("Mine");
		assertThat(as("seller", create).owner()).isEqualTo("seller");
		assertRefused(WayIn.PASSWORD
			.authenticate(new Account(account("seller").id(), "seller", "", true, false, Set.of(), List.of())), create);
	}

	@Test
	void theServicesGuardAdministrationWithoutHelpFromUrlRules() {
		Supplier<List<Account>> list = context.getBean(AccountAdminService.class)::list;
		Supplier<List<AuditService.Line>> audit = () -> context.getBean(AuditService.class)
			.list(new AuditFilter("", null, null, null, Long.MAX_VALUE), 1);
		assertThat(as("admin", list)).isNotEmpty();
		assertThat(as("auditor", audit)).hasSize(1);
		assertRefused(signedIn("auditor"), list);
		assertRefused(signedIn("user"), audit);
		assertRefused(WayIn.REMEMBERED.authenticate(account("admin")), list);
		assertRefused(WayIn.REMEMBERED.authenticate(account("admin")), audit);
		assertRefused(WayIn.APP_PASSWORD.authenticate(account("admin")), list);
	}

	@Test
	void oneChangesOnlyOnesOwnEnabledAccount() {
		OwnAccountService own = context.getBean(OwnAccountService.class);
		Account user = account("user");
		assertThat(as("user", () -> own.createAppPassword(user, "phone", false)).secret()).isNotEmpty();
		assertThat(as("user", () -> own.appPasswords(user))).hasSize(1);
		assertRefused(signedIn("admin"), () -> own.createAppPassword(user, "phone", false));
		assertRefused(signedIn("admin"), () -> own.appPasswords(user));
		assertRefused(signedIn("admin"), () -> own.recentSignIns(user));
		assertRefused(signedIn("admin"), () -> own.doneToAccount(user));
		assertRefused(
				WayIn.PASSWORD.authenticate(new Account(user.id(), "user", "", false, false, Set.of(), List.of())),
				() -> own.createAppPassword(user, "phone", false));
	}

	@Test
	void hasPermissionTakesAnObjectOrAnIdAndAType() {
		assertThat(as("user", () -> context.getBean(ContactFinder.class).get(shared)).row().name())
			.isEqualTo("Ada Brook");
		assertThatThrownBy(() -> as("user", () -> context.getBean(ContactFinder.class).get(hidden)))
			.isInstanceOf(Hidden.class);
		Supplier<Boolean> shareAndRevoke = () -> {
			context.getBean(SharingService.class).share(shared, Recipient.EVERYONE, Grant.VIEWER);
			context.getBean(SharingService.class).revoke(shared, Recipient.EVERYONE);
			return true;
		};
		assertThat(as("admin", shareAndRevoke)).isTrue();
		assertRefused(signedIn("user"), shareAndRevoke);
	}

	@Test
	void aMetaAnnotationCarriesItsRule() {
		assertThat(as("admin", () -> context.getBean(SharingService.class).get(shared)).title()).isEqualTo("Ada Brook");
		assertRefused(signedIn("user"), () -> context.getBean(SharingService.class).get(shared));
	}

	@Test
	void postAuthorizeSeesTheReturnObject() {
		assertThat(as("user", () -> samples.postAuthorized(new ContactId[] { shared }))).isEqualTo(shared);
		assertRefused(signedIn("user"), () -> samples.postAuthorized(new ContactId[] { hidden }));
	}

	@Test
	void aRefusalAfterTheCallRollsItBack() {
		Installation facts = context.getBean(Installation.class);
		assertRefused(signedIn("user"), () -> samples.changeThenAnswer(() -> facts.put("refused", ""), false));
		as("user", () -> samples.changeThenAnswer(() -> facts.put("allowed", ""), true));
		assertThat(facts.find("refused")).isEmpty();
		assertThat(facts.find("allowed")).isPresent();
	}

	@Test
	void postFilterWorksOnCollectionsArraysMapsAndStreams() {
		List<ContactId> both = List.of(shared, hidden);
		assertThat(as("user", () -> samples.list(both))).containsExactly(shared);
		assertThat(as("user", () -> samples.array(shared, hidden))).containsExactly(shared);
		assertThat(as("user", () -> samples.stream(both).toList())).containsExactly(shared);
		assertThat(as("user", () -> samples.map(Map.of(shared, 1, hidden, 1)))).containsOnlyKeys(shared);
		assertThat(as("admin", () -> samples.map(Map.of(shared, 0, hidden, 1)))).containsOnlyKeys(hidden);
	}

	@Test
	void aFilterOverThingsWithoutAclsDoesNotTripTheOptimizer() {
		assertThat(as("user", () -> samples.withoutAcls(List.of("admin", "user")))).containsExactly("user");
	}

	@Test
	void preFilterFailsClosedOnImmutableCollections() {
		for (Collection<ContactId> ids : List.of(List.of(shared, hidden), Stream.of(shared, hidden).toList(),
				Set.of(shared, hidden), Arrays.asList(shared, hidden))) {
			assertThat(as("user", () -> samples.preFiltered(ids))).containsExactly(shared);
		}
	}

	@Test
	void filterTargetPicksOneOfSeveralCollections() {
		List<ContactId> both = new ArrayList<>(List.of(shared, hidden));
		assertThat(as("user", () -> samples.secondFiltered(both, both))).containsExactly(List.of(shared, hidden),
				List.of(shared));
	}

	@Test
	void preFilterRefusesArraysAndStreams() {
		assertThatIllegalArgumentException()
			.isThrownBy(() -> as("user", () -> samples.preFilteredArray(new ContactId[] { hidden })))
			.withMessageContaining("array");
		assertThatIllegalArgumentException()
			.isThrownBy(() -> as("user", () -> samples.preFilteredStream(Stream.of(hidden))))
			.withMessageContaining("stream");
	}

	@Test
	void parameterNamesComeFromAnnotationsOrTheCompilerOnClassesAndInterfaces() {
		for (Predicate<String> method : List.<Predicate<String>>of(samples::byP, samples::byParam, samples::byCompiler,
				samples::byPOnInterface, samples::byParamOnInterface, samples::byCompilerOnInterface)) {
			assertThat(as("user", () -> method.test("user"))).isTrue();
			assertRefused(signedIn("user"), () -> method.test("admin"));
		}
	}

	@Test
	void debugSymbolsGiveNoParameterNames(@TempDir Path folder) throws Exception {
		Path source = Files.writeString(folder.resolve("Compiled.java"),
				"public class Compiled { public void call(String who) {} }");
		for (String option : List.of("-g", "-parameters")) {
			assertThat(
					ToolProvider.getSystemJavaCompiler().run(null, null, null, option, "-proc:none", source.toString()))
				.isZero();
			try (URLClassLoader loader = new URLClassLoader(new URL[] { folder.toUri().toURL() })) {
				assertThat(new DefaultSecurityParameterNameDiscoverer()
					.getParameterNames(loader.loadClass("Compiled").getMethod("call", String.class)))
					.isEqualTo(option.equals("-g") ? null : new String[] { "who" });
			}
		}
	}

	@Test
	void thereIsNoReturnValue() throws Exception {
		MethodSecurityExpressionHandler handler = context.getBean("expressionHandler",
				DefaultMethodSecurityExpressionHandler.class);
		EvaluationContext evaluation = handler.createEvaluationContext(signedIn("user"),
				new SimpleMethodInvocation(samples, ExpressionSamples.class.getMethod("withPrefix")));
		handler.setReturnObject("result", evaluation);
		assertThat(handler.getExpressionParser().parseExpression("returnObject").getValue(evaluation))
			.isEqualTo("result");
		assertThatThrownBy(() -> handler.getExpressionParser().parseExpression("returnValue").getValue(evaluation))
			.isInstanceOf(SpelEvaluationException.class);
	}

	@Test
	void anotherEvaluatorIsSwappedInByChangingOneBean() {
		try (GenericWebApplicationContext swapped = ProductionContext
			.start((beans) -> beans.registerBean("permissionEvaluator", OnlyAdminAndAuditor.class))) {
			Function<String, Authentication> caller = (name) -> WayIn.PASSWORD
				.authenticate(swapped.getBean(Accounts.class).loadUserByUsername(name));
			ContactFinder finder = swapped.getBean(ContactFinder.class);
			assertThat(Person.callAs(caller.apply("auditor"), () -> finder.get(hidden)).row().name())
				.isEqualTo("Casimir Vale");
			assertThatThrownBy(() -> Person.callAs(caller.apply("user"), () -> finder.get(shared)))
				.isInstanceOf(Hidden.class);
			assertThat(
					Person.callAs(caller.apply("auditor"), () -> finder.list(ContactQuery.all(1).matching("Casimir"))))
				.as("AclSql has not changed")
				.isEmpty();
		}
	}

	private static Account account(String name) {
		return context.getBean(Accounts.class).loadUserByUsername(name);
	}

	private static Authentication signedIn(String name) {
		return WayIn.PASSWORD.authenticate(account(name));
	}

	private static <T> T as(String name, Supplier<T> call) {
		return Person.callAs(signedIn(name), call);
	}

	private static void assertRefused(Authentication caller, Supplier<?> call) {
		assertThatThrownBy(() -> Person.callAs(caller, call)).isInstanceOf(AccessDeniedException.class);
	}

	static class OnlyAdminAndAuditor implements PermissionEvaluator {

		@Override
		public boolean hasPermission(Authentication caller, Object target, Object permission) {
			return Set.of("admin", "auditor").contains(caller.getName());
		}

		@Override
		public boolean hasPermission(Authentication caller, Serializable id, String type, Object permission) {
			return hasPermission(caller, id, permission);
		}

	}

}
