package app.contacts.web;

import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.regex.Pattern;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.http.HttpHeaders;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Sends text as gzip to a client that asks for it. A WAR cannot switch on its container's
 * compression, and no container knows which answers hold a secret.
 */
public final class CompressionFilter extends OncePerRequestFilter {

	private static final String NO_TRANSFORM = "no-transform";

	private static final Pattern GZIP = Pattern.compile("(?i)\\s*(x-)?gzip\\s*(;\\s*q=(1|0\\.0*[1-9])[\\d.]*\\s*)?");

	private static final Pattern TEXT = Pattern.compile("(?i)(text/[^;]+|[^;]+[/+](json|xml|javascript))(;.*)?");

	/** For a page that shows a secret on GET. Proxies are told the same. */
	public static void exempt(HttpServletResponse response) {
		response.setHeader(HttpHeaders.CACHE_CONTROL, "no-store, " + NO_TRANSFORM);
	}

	@Override
	protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
			throws ServletException, IOException {
		response.addHeader(HttpHeaders.VARY, HttpHeaders.ACCEPT_ENCODING);
		if (!asksForGzip(request) || request.getMethod().equals("HEAD") || isFromAnotherSite(request)) {
			chain.doFilter(request, response);
			return;
		}
		CompressingResponse compressing = new CompressingResponse(response, () -> isFit(request, response));
		try {
			chain.doFilter(request, compressing);
			// Not after a failure: gzip's trailer would make half a file look whole.
			compressing.finish();
		}
		finally {
			compressing.release();
		}
	}

	private static boolean asksForGzip(HttpServletRequest request) {
		return Collections.list(request.getHeaders(HttpHeaders.ACCEPT_ENCODING))
			.stream()
			.flatMap((header) -> Arrays.stream(header.split(",", -1)))
			.anyMatch(GZIP.asMatchPredicate());
	}

	/** BREACH needs another site's page to send its guesses with the user's cookies. */
	private static boolean isFromAnotherSite(HttpServletRequest request) {
		String site = request.getHeader("Sec-Fetch-Site");
		return site != null && site.endsWith("-site");
	}

	/**
	 * An ETag stands for exact bytes, and clients send it back in If-Match. A new secret
	 * is shown on the page that answers a POST, beside what was typed.
	 */
	private static boolean isFit(HttpServletRequest request, HttpServletResponse response) {
		String type = String.valueOf(response.getContentType());
		return TEXT.matcher(type).matches() && !(type.startsWith("text/html") && request.getMethod().equals("POST"))
				&& response.getStatus() != HttpServletResponse.SC_PARTIAL_CONTENT
				&& !response.containsHeader(HttpHeaders.ETAG)
				&& !String.valueOf(response.getHeader(HttpHeaders.CACHE_CONTROL)).contains(NO_TRANSFORM);
	}

}
