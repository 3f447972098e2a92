package app.contacts.testing;

import java.net.InetAddress;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import javax.net.ssl.SSLServerSocketFactory;
import javax.net.ssl.SSLSocketFactory;

import com.unboundid.ldap.listener.InMemoryDirectoryServer;
import com.unboundid.ldap.listener.InMemoryDirectoryServerConfig;
import com.unboundid.ldap.listener.InMemoryListenerConfig;
import com.unboundid.ldap.listener.interceptor.InMemoryInterceptedSearchRequest;
import com.unboundid.ldap.listener.interceptor.InMemoryInterceptedSimpleBindRequest;
import com.unboundid.ldap.listener.interceptor.InMemoryOperationInterceptor;
import com.unboundid.ldap.sdk.Control;
import com.unboundid.ldap.sdk.LDAPException;
import com.unboundid.ldap.sdk.ReadOnlySearchRequest;
import com.unboundid.ldap.sdk.ResultCode;
import com.unboundid.ldap.sdk.SearchResultReference;
import com.unboundid.ldap.sdk.SearchScope;
import com.unboundid.ldap.sdk.controls.SimplePagedResultsControl;

/**
 * A directory on loopback. It has no schema, so entries can look like Active Directory's.
 */
public final class MemoryDirectory extends InMemoryOperationInterceptor implements AutoCloseable {

	/** The DN of every bind. */
	public final List<String> binds = new CopyOnWriteArrayList<>();

	/** Searches for which this is true end in "size limit exceeded". */
	public volatile Predicate<ReadOnlySearchRequest> cutOff = (search) -> false;

	private final InMemoryDirectoryServer server;

	public MemoryDirectory() {
		this(null, null);
	}

	/** With TLS from the start if there is a first factory, and StartTLS if a second. */
	public MemoryDirectory(SSLServerSocketFactory ldaps, SSLSocketFactory startTls) {
		try {
			InMemoryDirectoryServerConfig config = new InMemoryDirectoryServerConfig(Staff.ROOT);
			config.setSchema(null);
			config.setListenerConfigs(new InMemoryListenerConfig("test", InetAddress.getLoopbackAddress(), Ports.free(),
					ldaps, null, startTls));
			config.addInMemoryOperationInterceptor(this);
			this.server = new InMemoryDirectoryServer(config);
		}
		catch (LDAPException ex) {
			throw new IllegalStateException(ex);
		}
		staff().found();
		start();
	}

	public Staff staff() {
		return new Staff(this.server);
	}

	public int port() {
		return this.server.getConfig().getListenerConfigs().get(0).getListenPort();
	}

	public Map<String, String> settings() {
		return Staff.settings("ldap://127.0.0.1:" + port());
	}

	public void start() {
		try {
			this.server.startListening();
		}
		catch (LDAPException ex) {
			throw new IllegalStateException(ex);
		}
	}

	@Override
	public void processSimpleBindRequest(InMemoryInterceptedSimpleBindRequest bind) {
		this.binds.add(bind.getRequest().getBindDN());
	}

	/**
	 * Like Active Directory, it refers to another server, and wants paging for many
	 * entries.
	 */
	@Override
	public void processSearchRequest(InMemoryInterceptedSearchRequest search) throws LDAPException {
		if (search.getRequest().getScope() == SearchScope.SUB) {
			if (this.cutOff.test(search.getRequest())
					|| !search.getRequest().hasControl(SimplePagedResultsControl.PAGED_RESULTS_OID)) {
				throw new LDAPException(ResultCode.SIZE_LIMIT_EXCEEDED);
			}
			search.sendSearchReference(new SearchResultReference(
					new String[] { "ldap://127.0.0.1:" + port() + "/dc=elsewhere" }, new Control[0]));
		}
	}

	/** It keeps its entries, and can start again. */
	@Override
	public void close() {
		this.server.shutDown(true);
	}

}
