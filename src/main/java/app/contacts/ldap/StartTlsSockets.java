package app.contacts.ldap;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import javax.net.ssl.SSLSocketFactory;

/**
 * The JDK's LDAP time-outs do not cover a StartTLS handshake, which could hang forever.
 */
final class StartTlsSockets extends SSLSocketFactory {

	private final int timeoutMillis;

	StartTlsSockets(int timeoutMillis) {
		this.timeoutMillis = timeoutMillis;
	}

	@Override
	public Socket createSocket(Socket plain, String host, int port, boolean autoClose) throws IOException {
		plain.setSoTimeout(this.timeoutMillis);
		return stock().createSocket(plain, host, port, autoClose);
	}

	@Override
	public String[] getDefaultCipherSuites() {
		return stock().getDefaultCipherSuites();
	}

	@Override
	public String[] getSupportedCipherSuites() {
		return stock().getSupportedCipherSuites();
	}

	@Override
	public Socket createSocket(String host, int port) throws IOException {
		return stock().createSocket(host, port);
	}

	@Override
	public Socket createSocket(String host, int port, InetAddress local, int localPort) throws IOException {
		return stock().createSocket(host, port, local, localPort);
	}

	@Override
	public Socket createSocket(InetAddress host, int port) throws IOException {
		return stock().createSocket(host, port);
	}

	@Override
	public Socket createSocket(InetAddress host, int port, InetAddress local, int localPort) throws IOException {
		return stock().createSocket(host, port, local, localPort);
	}

	private static SSLSocketFactory stock() {
		return (SSLSocketFactory) SSLSocketFactory.getDefault();
	}

}
