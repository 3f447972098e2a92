package app.contacts.benchmark;

import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.sql.DataSource;

import org.springframework.aop.framework.ProxyFactory;
import org.springframework.cache.concurrent.ConcurrentMapCache;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.security.access.expression.method.DefaultMethodSecurityExpressionHandler;
import org.springframework.security.access.prepost.PostFilter;
import org.springframework.security.acls.AclPermissionEvaluator;
import org.springframework.security.acls.domain.AclAuthorizationStrategy;
import org.springframework.security.acls.domain.AclAuthorizationStrategyImpl;
import org.springframework.security.acls.domain.AuditLogger;
import org.springframework.security.acls.domain.DefaultPermissionGrantingStrategy;
import org.springframework.security.acls.domain.ObjectIdentityImpl;
import org.springframework.security.acls.domain.SpringCacheBasedAclCache;
import org.springframework.security.acls.jdbc.BasicLookupStrategy;
import org.springframework.security.acls.jdbc.JdbcAclService;
import org.springframework.security.acls.model.AclCache;
import org.springframework.security.acls.model.AclService;
import org.springframework.security.acls.model.PermissionGrantingStrategy;
import org.springframework.security.authorization.method.PostFilterAuthorizationMethodInterceptor;
import org.springframework.security.core.authority.SimpleGrantedAuthority;
import org.springframework.security.core.context.SecurityContextHolder;

import app.contacts.access.ContactId;
import app.contacts.account.Account;
import app.contacts.account.Group;
import app.contacts.account.Role;
import app.contacts.account.WayIn;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * The textbook list: load every row, and let {@code @PostFilter} drop what may not be
 * seen. All of it is stock Spring Security. It is called directly, so it pays for no
 * HTTP, sign-in or rendering, and every ACL is in its cache beforehand.
 */
final class Baseline {

	private final Directory directory;

	Baseline(DataSource database) {
		AuditLogger quiet = (granted, entry) -> {
		};
		PermissionGrantingStrategy granting = new DefaultPermissionGrantingStrategy(quiet);
		AclAuthorizationStrategy changing = new AclAuthorizationStrategyImpl(new SimpleGrantedAuthority("ROLE_ADMIN"));
		AclCache cache = new SpringCacheBasedAclCache(new ConcurrentMapCache("acls"), granting, changing);
		AclService acls = new JdbcAclService(database, new BasicLookupStrategy(database, cache, changing, granting));
		AclPermissionEvaluator evaluator = new AclPermissionEvaluator(acls);
		evaluator.setObjectIdentityRetrievalStrategy((row) -> new ObjectIdentityImpl(ContactId.TYPE, ((Row) row).id()));
		DefaultMethodSecurityExpressionHandler expressions = new DefaultMethodSecurityExpressionHandler();
		expressions.setPermissionEvaluator(evaluator);
		PostFilterAuthorizationMethodInterceptor filter = new PostFilterAuthorizationMethodInterceptor();
		filter.setExpressionHandler(expressions);
		ProxyFactory proxy = new ProxyFactory(new Directory(JdbcClient.create(database)));
		proxy.addAdvisor(filter);
		this.directory = (Directory) proxy.getProxy();
	}

	/** The first call fills the cache and is not timed. */
	Map<Company.Reader, Timing> measure(Expected expected) {
		firstPage(Company.Reader.TWENTY);
		Map<Company.Reader, Timing> timings = new EnumMap<>(Company.Reader.class);
		for (Company.Reader reader : Company.Reader.values()) {
			timings.put(reader, Timing.of(5, Duration.ofSeconds(10), () -> firstPage(reader),
					(ids) -> assertThat(ids).isEqualTo(Expected.page(expected.found(reader, "")))));
		}
		return timings;
	}

	private List<Long> firstPage(Company.Reader reader) {
		List<Group> groups = Company.groupsOf(reader.user).stream().map(Company::group).toList();
		Account account = new Account(Company.userSid(reader.user), Company.username(reader.user), "", true, false,
				Set.of(Role.USER), groups);
		SecurityContextHolder.getContext().setAuthentication(WayIn.PASSWORD.authenticate(account));
		try {
			return this.directory.all().stream().limit(50).map(Row::id).toList();
		}
		finally {
			SecurityContextHolder.clearContext();
		}
	}

	/** The service, as the reference manual would have it. */
	public static class Directory {

		private final JdbcClient jdbc;

		Directory(JdbcClient jdbc) {
			this.jdbc = jdbc;
		}

		@PostFilter("hasPermission(filterObject, 'read')")
		public List<Row> all() {
			return this.jdbc.sql(
					"SELECT id, name, organization, email, phone FROM contact WHERE state = 0 ORDER BY state, sort_key, id")
				.query((row, number) -> new Row(row.getLong(1), row.getString(2), row.getString(3), row.getString(4),
						row.getString(5)))
				.list();
		}

	}

	/** Only what a list shows. */
	public record Row(long id, String name, String organization, String email, String phone) {
	}

}
