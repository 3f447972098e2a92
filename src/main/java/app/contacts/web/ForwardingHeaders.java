package app.contacts.web;

import java.net.InetAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import jakarta.servlet.http.HttpServletRequest;
import org.jspecify.annotations.Nullable;
import org.springframework.util.CollectionUtils;
import org.springframework.util.StringUtils;

import app.contacts.support.IpAddresses;

/** Reads {@code Forwarded} and {@code X-Forwarded-*}, without judging who sent them. */
record ForwardingHeaders(HttpServletRequest request) {

	private static final Pattern HOST_AND_PORT = Pattern.compile("\\[([^\\]]+)](?::\\d+)?|([\\d.]+):\\d+");

	private static final Pattern HOST = Pattern.compile("([A-Za-z0-9.-]+|\\[[0-9a-fA-F:.]+])(:\\d{1,5})?");

	/** The address in one hop, without brackets, port or zone. */
	static Optional<String> address(String hop) {
		Matcher parts = HOST_AND_PORT.matcher(hop);
		String bare = parts.matches() ? Objects.requireNonNullElse(parts.group(1), parts.group(2)) : hop;
		return IpAddresses.parse(bare.replaceFirst("%.*", "")).map(InetAddress::getHostAddress);
	}

	boolean arePresent() {
		return Collections.list(this.request.getHeaderNames())
			.stream()
			.map((name) -> name.toLowerCase(Locale.ROOT))
			.anyMatch(
					(name) -> name.equals("forwarded") || name.equals("x-real-ip") || name.startsWith("x-forwarded-"));
	}

	/** The hops that each kind of header lists, the client first. */
	List<List<String>> chains() {
		return Stream.of(values("X-Forwarded-For"), forwarded("for")).filter((hops) -> !hops.isEmpty()).toList();
	}

	/**
	 * The scheme, host and port that the client used; null if the headers make no sense.
	 */
	@Nullable URI origin() {
		String scheme = last(values("X-Forwarded-Proto")).or(() -> last(forwarded("proto")))
			.orElse(this.request.getScheme())
			.toLowerCase(Locale.ROOT);
		String host = last(values("X-Forwarded-Host")).or(() -> last(forwarded("host")))
			.or(() -> last(values("Host")))
			.orElse("");
		if (!scheme.matches("https?") || !HOST.matcher(host).matches()) {
			return null;
		}
		try {
			return new URI(scheme + "://" + host).parseServerAuthority();
		}
		catch (URISyntaxException malformed) {
			return null;
		}
	}

	private List<String> forwarded(String key) {
		return values("Forwarded").stream()
			.flatMap((element) -> Arrays.stream(StringUtils.tokenizeToStringArray(element, ";")))
			.filter((pair) -> StringUtils.startsWithIgnoreCase(pair, key + "="))
			.map((pair) -> pair.substring(key.length() + 1).replace("\"", ""))
			.toList();
	}

	private List<String> values(String header) {
		return Collections.list(this.request.getHeaders(header))
			.stream()
			.flatMap((line) -> Arrays.stream(StringUtils.tokenizeToStringArray(line, ",")))
			.toList();
	}

	private static Optional<String> last(List<String> values) {
		return Optional.ofNullable(CollectionUtils.lastElement(values));
	}

}
