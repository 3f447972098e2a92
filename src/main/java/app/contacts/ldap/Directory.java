package app.contacts.ldap;

import java.util.Map;
import javax.naming.ldap.LdapContext;

import org.springframework.ldap.NamingException;
import org.springframework.ldap.core.DirContextAdapter;
import org.springframework.ldap.core.support.DefaultTlsDirContextAuthenticationStrategy;
import org.springframework.ldap.support.LdapUtils;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.ldap.DefaultSpringSecurityContextSource;
import org.springframework.security.ldap.authentication.BindAuthenticator;

import app.contacts.settings.LdapSettings;

/**
 * The directory server. Not {@code <ldap-server>}, which has neither time-outs nor
 * StartTLS. Certificates and host names are checked against the JVM's trust store.
 */
final class Directory {

	private final LdapSettings settings;

	private final DefaultSpringSecurityContextSource server;

	Directory(LdapSettings settings) {
		this.settings = settings;
		int millis = settings.timeoutSeconds() * 1_000;
		this.server = new DefaultSpringSecurityContextSource(settings.url());
		this.server.setPooled(false);
		this.server.setBaseEnvironmentProperties(Map.of("com.sun.jndi.ldap.connect.timeout", String.valueOf(millis),
				"com.sun.jndi.ldap.read.timeout", String.valueOf(millis), "java.naming.ldap.attributes.binary",
				"objectGUID", "java.naming.ldap.version", "3"));
		if (settings.startTls()) {
			DefaultTlsDirContextAuthenticationStrategy tls = new DefaultTlsDirContextAuthenticationStrategy();
			tls.setSslSocketFactory(new StartTlsSockets(millis));
			this.server.setAuthenticationStrategy(tls);
		}
		this.server.afterPropertiesSet();
	}

	/** Signed in as {@code contacts.ldap.bind-dn}. */
	DirectoryReader open() {
		try {
			// Not getReadOnlyContext, which skips StartTLS when it reads anonymously.
			return new DirectoryReader(
					(LdapContext) this.server.getContext(this.settings.bindDn(), this.settings.bindPassword()),
					this.settings);
		}
		catch (NamingException failure) {
			throw DirectoryFailure.of(failure,
					this.settings.startTls() ? "connecting with StartTLS (contacts.ldap.start-tls)" : "connecting");
		}
	}

	/**
	 * Whether the directory takes this password for the entry. It is never asked for an
	 * empty one.
	 */
	boolean accepts(Entry person, String password) {
		BindAuthenticator authenticator = new BindAuthenticator(this.server);
		authenticator
			.setUserSearch((name) -> new DirContextAdapter(person.attributes(), LdapUtils.newLdapName(person.dn())));
		try {
			authenticator.authenticate(UsernamePasswordAuthenticationToken.unauthenticated(person.dn(), password));
			return true;
		}
		catch (BadCredentialsException wrong) {
			return false;
		}
		catch (NamingException failure) {
			throw DirectoryFailure.of(failure, "checking a password");
		}
	}

}
