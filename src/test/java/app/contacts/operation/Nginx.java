package app.contacts.operation;

import java.io.IOException;
import java.net.CookieManager;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.http.HttpClient;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.Base64;
import java.util.regex.Pattern;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;

import org.springframework.util.FileSystemUtils;

import app.contacts.testing.Eventually;

import static org.assertj.core.api.Assertions.assertThat;

/** Debian's nginx on loopback, with TLS and the block that the manual shows. */
final class Nginx implements AutoCloseable {

	private static final Pattern BLOCK = Pattern.compile("(?s)```nginx\\R(.*?)```");

	private static final String SECRET = "for this test";

	private final Path directory = Files.createTempDirectory("nginx");

	private final KeyStore keys;

	private final int port;

	private final Process process;

	/** Passes requests on to this origin, in place of the one in the manual. */
	Nginx(String upstream) throws Exception {
		this.keys = makeCertificate();
		try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
			this.port = free.getLocalPort();
		}
		String block = BLOCK.matcher(Files.readString(Path.of("docs", "deployment.md")))
			.results()
			.findFirst()
			.orElseThrow()
			.group(1);
		assertThat(block).contains("http://127.0.0.1:8080");
		Path configuration = Files.writeString(this.directory.resolve("nginx.conf"), """
				daemon off; master_process off; pid nginx.pid; error_log stderr;
				events { }
				http {
					access_log off;
					client_body_temp_path body; proxy_temp_path proxy;
					fastcgi_temp_path fastcgi; uwsgi_temp_path uwsgi; scgi_temp_path scgi;
					server {
						listen 127.0.0.1:%d ssl;
						ssl_certificate certificate.pem; ssl_certificate_key key.pem;
						%s
					}
				}""".formatted(this.port, block.replace("http://127.0.0.1:8080", upstream)));
		Path log = this.directory.resolve("log");
		this.process = new ProcessBuilder("/usr/sbin/nginx", "-e", "stderr", "-p", this.directory + "/", "-c",
				configuration.toString())
			.redirectErrorStream(true)
			.redirectOutput(log.toFile())
			.start();
		Eventually.holds("nginx listens",
				() -> !this.process.isAlive() || Files.exists(this.directory.resolve("nginx.pid")));
		assertThat(this.process.isAlive()).as(Files.readString(log)).isTrue();
	}

	String origin() {
		return "https://127.0.0.1:" + this.port;
	}

	/** A client that trusts its certificate, keeps cookies, and follows no redirect. */
	HttpClient client() throws GeneralSecurityException {
		TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
		trust.init(this.keys);
		SSLContext tls = SSLContext.getInstance("TLS");
		tls.init(null, trust.getTrustManagers(), null);
		return HttpClient.newBuilder().sslContext(tls).cookieHandler(new CookieManager()).build();
	}

	@Override
	public void close() throws IOException {
		this.process.destroy();
		this.process.onExit().join();
		FileSystemUtils.deleteRecursively(this.directory);
	}

	private KeyStore makeCertificate() throws Exception {
		Path file = this.directory.resolve("keys.p12");
		assertThat(new ProcessBuilder(Path.of(System.getProperty("java.home"), "bin", "keytool").toString(),
				"-genkeypair", "-keyalg", "EC", "-alias", "nginx", "-dname", "CN=localhost", "-ext", "san=ip:127.0.0.1",
				"-keystore", file.toString(), "-storepass", SECRET)
			.start()
			.waitFor()).isZero();
		KeyStore store = KeyStore.getInstance(file.toFile(), SECRET.toCharArray());
		writePem("certificate.pem", "CERTIFICATE", store.getCertificate("nginx").getEncoded());
		writePem("key.pem", "PRIVATE KEY", store.getKey("nginx", SECRET.toCharArray()).getEncoded());
		return store;
	}

	private void writePem(String name, String kind, byte[] content) throws IOException {
		Files.writeString(this.directory.resolve(name), "-----BEGIN %1$s-----\n%2$s\n-----END %1$s-----\n"
			.formatted(kind, Base64.getMimeEncoder().encodeToString(content)));
	}

}
