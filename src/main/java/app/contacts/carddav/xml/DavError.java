package app.contacts.carddav.xml;

import java.io.IOException;
import java.nio.charset.StandardCharsets;

import jakarta.servlet.http.HttpServletResponse;
import org.springframework.http.HttpStatus;

/** A failed precondition, which clients recognise by the element in the body. */
public final class DavError extends RuntimeException {

	private final HttpStatus status;

	private final String condition;

	/** The condition is XML, with the prefixes of {@link Xml#start}. */
	public DavError(HttpStatus status, String condition) {
		super(condition);
		this.status = status;
		this.condition = condition;
	}

	public static DavError forbidden(String condition) {
		return new DavError(HttpStatus.FORBIDDEN, condition);
	}

	public void send(HttpServletResponse response) throws IOException {
		response.setStatus(this.status.value());
		response.setContentType(Xml.CONTENT_TYPE);
		response.getOutputStream()
			.write((Xml.start("error") + this.condition + "</d:error>\n").getBytes(StandardCharsets.UTF_8));
	}

}
