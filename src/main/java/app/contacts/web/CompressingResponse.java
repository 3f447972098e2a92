package app.contacts.web;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.function.BooleanSupplier;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;

import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/** Holds the start of a body back until it is known whether compressing it pays. */
final class CompressingResponse extends HttpServletResponseWrapper {

	/** Less than this fits into one packet as it is. */
	private static final int WORTH_IT = 1024;

	private final BooleanSupplier fit;

	private final ByteArrayOutputStream held = new ByteArrayOutputStream();

	private final ServletOutputStream body = new Body();

	/** Null while the start is held back. */
	private @Nullable OutputStream target;

	private @Nullable PrintWriter writer;

	private long length = -1;

	private boolean finished;

	CompressingResponse(HttpServletResponse response, BooleanSupplier fit) {
		super(response);
		this.fit = fit;
	}

	@Override
	public ServletOutputStream getOutputStream() {
		return this.body;
	}

	@Override
	public PrintWriter getWriter() {
		if (this.writer == null) {
			// As the container would, so that the header names the encoding.
			setCharacterEncoding(getCharacterEncoding());
			this.writer = new PrintWriter(new OutputStreamWriter(this.body, Charset.forName(getCharacterEncoding())));
		}
		return this.writer;
	}

	@Override
	public void setContentLength(int length) {
		this.length = length;
	}

	@Override
	public void setContentLengthLong(long length) {
		this.length = length;
	}

	@Override
	public void setHeader(String name, @Nullable String value) {
		if (name.equalsIgnoreCase(HttpHeaders.CONTENT_LENGTH)) {
			this.length = (value != null) ? Long.parseLong(value) : -1;
		}
		else {
			super.setHeader(name, value);
		}
	}

	@Override
	public void addHeader(String name, @Nullable String value) {
		if (name.equalsIgnoreCase(HttpHeaders.CONTENT_LENGTH)) {
			setHeader(name, value);
		}
		else {
			super.addHeader(name, value);
		}
	}

	@Override
	public void flushBuffer() throws IOException {
		if (this.writer != null) {
			this.writer.flush();
		}
		this.body.flush();
	}

	@Override
	public void reset() {
		resetBuffer();
		super.reset();
		this.length = -1;
	}

	@Override
	public void resetBuffer() {
		super.resetBuffer();
		if (this.target instanceof Gzip) {
			super.setHeader(HttpHeaders.CONTENT_ENCODING, null);
		}
		release();
		this.held.reset();
		this.target = null;
		this.writer = null;
	}

	@Override
	public void sendError(int status) throws IOException {
		handOver();
		super.sendError(status);
	}

	@Override
	public void sendError(int status, String message) throws IOException {
		handOver();
		super.sendError(status, message);
	}

	@Override
	public void sendRedirect(String location) throws IOException {
		handOver();
		super.sendRedirect(location);
	}

	/** The container writes this answer itself. */
	private void handOver() {
		resetBuffer();
		this.finished = true;
	}

	/** Ends a body that is complete. */
	void finish() throws IOException {
		if (this.writer != null) {
			this.writer.close();
		}
		this.body.close();
	}

	/** Frees the compressor's memory, which is outside the heap. */
	void release() {
		if (this.target instanceof Gzip gzip) {
			gzip.release();
		}
	}

	private OutputStream begin(boolean compress) throws IOException {
		if (compress) {
			super.setHeader(HttpHeaders.CONTENT_ENCODING, "gzip");
			// Ranges count the bytes as they are stored.
			super.setHeader(HttpHeaders.ACCEPT_RANGES, null);
		}
		else if (this.length >= 0) {
			super.setContentLengthLong(this.length);
		}
		OutputStream out = compress ? new Gzip(super.getOutputStream()) : super.getOutputStream();
		this.target = out;
		this.held.writeTo(out);
		return out;
	}

	private void append(byte[] bytes, int offset, int count) throws IOException {
		if (this.finished) {
			return;
		}
		if (this.target == null && this.held.size() + count < WORTH_IT) {
			this.held.write(bytes, offset, count);
			return;
		}
		((this.target != null) ? this.target : begin(this.fit.getAsBoolean())).write(bytes, offset, count);
	}

	private void end() throws IOException {
		if (this.finished) {
			return;
		}
		this.finished = true;
		if (this.target == null) {
			begin(false);
		}
		else if (this.target instanceof Gzip gzip) {
			gzip.finish();
		}
	}

	private final class Body extends ServletOutputStream {

		@Override
		public void write(int one) throws IOException {
			append(new byte[] { (byte) one }, 0, 1);
		}

		@Override
		public void write(byte[] bytes, int offset, int count) throws IOException {
			append(bytes, offset, count);
		}

		@Override
		public void flush() throws IOException {
			OutputStream out = CompressingResponse.this.target;
			if (out != null && !CompressingResponse.this.finished) {
				out.flush();
			}
		}

		@Override
		public void close() throws IOException {
			end();
		}

		@Override
		public boolean isReady() {
			return true;
		}

		@Override
		public void setWriteListener(WriteListener listener) {
			throw new IllegalStateException("No request is asynchronous");
		}

	}

	private static final class Gzip extends GZIPOutputStream {

		Gzip(OutputStream out) throws IOException {
			super(out, 8 * 1024, true);
			this.def.setLevel(Deflater.BEST_SPEED);
		}

		void release() {
			this.def.end();
		}

	}

}
