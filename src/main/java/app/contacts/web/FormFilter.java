package app.contacts.web;

import java.io.IOException;
import java.util.Collections;
import java.util.Enumeration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.web.filter.OncePerRequestFilter;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.multipart.support.AbstractMultipartHttpServletRequest;
import org.springframework.web.util.WebUtils;

/**
 * Reads forms and uploads in the container's place, so that their limits are the same
 * everywhere. A WAR cannot raise Tomcat's: 1,000 fields, 50 parts, and 512 bytes for a
 * part's headers, which a long file name exceeds.
 */
public final class FormFilter extends OncePerRequestFilter {

	/** All that the sign-in form needs. */
	public static final int SMALL_FORM_BYTES = 64 * 1024;

	/** Lowers the limit of this request's form, which must not have been read yet. */
	public static void expectSmallForm(HttpServletRequest request) {
		Objects.requireNonNull(WebUtils.getNativeRequest(request, FormRequest.class)).data
			.limitTextTo(SMALL_FORM_BYTES);
	}

	@Override
	protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
			throws ServletException, IOException {
		try (FormData data = new FormData(request)) {
			chain.doFilter(new FormRequest(request, data), response);
		}
	}

	private static final class FormRequest extends AbstractMultipartHttpServletRequest {

		private final FormData data;

		FormRequest(HttpServletRequest request, FormData data) {
			super(request);
			this.data = data;
		}

		@Override
		public @Nullable String getParameter(String name) {
			return this.data.fields().getFirst(name);
		}

		@Override
		public String @Nullable [] getParameterValues(String name) {
			List<String> values = this.data.fields().get(name);
			return (values != null) ? values.toArray(String[]::new) : null;
		}

		@Override
		public Enumeration<String> getParameterNames() {
			return Collections.enumeration(this.data.fields().keySet());
		}

		@Override
		public Map<String, String[]> getParameterMap() {
			Map<String, String[]> all = new LinkedHashMap<>();
			this.data.fields().forEach((name, values) -> all.put(name, values.toArray(String[]::new)));
			return all;
		}

		@Override
		protected void initializeMultipart() {
			setMultipartFiles(this.data.files());
		}

		@Override
		public @Nullable String getMultipartContentType(String name) {
			MultipartFile file = getFile(name);
			return (file != null) ? file.getContentType() : null;
		}

		@Override
		public @Nullable HttpHeaders getMultipartHeaders(String name) {
			return null;
		}

	}

}
