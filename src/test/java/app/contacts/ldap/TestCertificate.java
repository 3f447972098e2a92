package app.contacts.ldap;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.Base64;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;

import com.unboundid.ldap.sdk.ResultCode;
import com.unboundid.util.ssl.cert.ManageCertificates;

import app.contacts.testing.Scratch;

import static org.assertj.core.api.Assertions.assertThat;

/** A self-signed certificate for a test's server. */
record TestCertificate(KeyStore store) {

	private static final String PASSWORD = "throw-away";

	/** For a name such as "ip:127.0.0.1". */
	static TestCertificate of(String name) throws Exception {
		Path file = Scratch.directory("tls").resolve("server.p12");
		ByteArrayOutputStream said = new ByteArrayOutputStream();
		ResultCode result = ManageCertificates.main(null, said, said, "generate-self-signed-certificate", "--keystore",
				file.toString(), "--keystore-type", "PKCS12", "--keystore-password", PASSWORD, "--alias", "server",
				"--subject-dn", "CN=Test",
				name.startsWith("ip:") ? "--subject-alternative-name-ip-address" : "--subject-alternative-name-dns",
				name.substring(name.indexOf(':') + 1));
		assertThat(result).as(said::toString).isEqualTo(ResultCode.SUCCESS);
		return new TestCertificate(KeyStore.getInstance(file.toFile(), PASSWORD.toCharArray()));
	}

	/** Shows this certificate, and trusts no other. */
	SSLContext context() throws Exception {
		KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
		keys.init(this.store, PASSWORD.toCharArray());
		TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
		trust.init(this.store);
		SSLContext context = SSLContext.getInstance("TLS");
		context.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
		return context;
	}

	/** The JVM trusts it until the result is closed. */
	AutoCloseable trusted() throws Exception {
		SSLContext before = SSLContext.getDefault();
		SSLContext.setDefault(context());
		return () -> SSLContext.setDefault(before);
	}

	/** The certificate and its key. */
	String pem() throws Exception {
		return block("CERTIFICATE", this.store.getCertificate("server").getEncoded())
				+ block("PRIVATE KEY", this.store.getKey("server", PASSWORD.toCharArray()).getEncoded());
	}

	private static String block(String kind, byte[] content) {
		return "-----BEGIN " + kind + "-----\n" + Base64.getMimeEncoder().encodeToString(content) + "\n-----END " + kind
				+ "-----\n";
	}

}
