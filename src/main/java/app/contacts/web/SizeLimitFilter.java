package app.contacts.web;

import java.io.IOException;
import java.util.regex.Pattern;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.util.StringUtils;
import org.springframework.web.filter.OncePerRequestFilter;

import app.contacts.support.Problem;

/**
 * Refuses an oversized body before reading it, or as soon as a chunked one gets too long.
 */
public final class SizeLimitFilter extends OncePerRequestFilter {

	private static final long MEGABYTE = 1024 * 1024;

	/** Room for the form fields around the uploaded files. */
	private static final long MULTIPART_EXTRA = 64 * 1024;

	private static final Pattern IMPORT = Pattern.compile("(/api/v1)?/books/\\d+/import");

	private static final Pattern PHOTO = Pattern.compile("(/api/v1)?/contacts/\\d+/photo");

	public static boolean isMultipart(HttpServletRequest request) {
		return StringUtils.startsWithIgnoreCase(request.getContentType(), "multipart/");
	}

	@Override
	protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
			throws ServletException, IOException {
		String path = Requests.path(request);
		long megabytes = IMPORT.matcher(path).matches() ? 200 : (PHOTO.matcher(path).matches() ? 20 : 10);
		long bytes = megabytes * MEGABYTE + (isMultipart(request) ? MULTIPART_EXTRA : 0);
		if (request.getContentLengthLong() > bytes) {
			throw tooLarge(megabytes);
		}
		if (request.getContentLengthLong() >= 0) {
			chain.doFilter(request, response);
			return;
		}
		chain.doFilter(new HttpServletRequestWrapper(request) {

			private @Nullable ServletInputStream body;

			@Override
			public ServletInputStream getInputStream() throws IOException {
				if (this.body == null) {
					this.body = new LimitedBody(super.getInputStream(), bytes);
				}
				return this.body;
			}

		}, response);
	}

	private static Problem tooLarge(long megabytes) {
		return new Problem(HttpStatus.CONTENT_TOO_LARGE, "This is larger than the limit of " + megabytes + " MB.");
	}

	private static final class LimitedBody extends ServletInputStream {

		private final ServletInputStream body;

		private final long limit;

		private long count;

		LimitedBody(ServletInputStream body, long limit) {
			this.body = body;
			this.limit = limit;
		}

		@Override
		public int read() throws IOException {
			byte[] one = new byte[1];
			return (read(one, 0, 1) < 0) ? -1 : Byte.toUnsignedInt(one[0]);
		}

		@Override
		public int read(byte[] buffer, int offset, int length) throws IOException {
			int read = this.body.read(buffer, offset, length);
			this.count += Math.max(read, 0);
			if (this.count > this.limit) {
				throw tooLarge(this.limit / MEGABYTE);
			}
			return read;
		}

		@Override
		public boolean isFinished() {
			return this.body.isFinished();
		}

		@Override
		public boolean isReady() {
			return this.body.isReady();
		}

		@Override
		public void setReadListener(ReadListener listener) {
			this.body.setReadListener(listener);
		}

	}

}
