package app.contacts.rules;

import java.util.HashMap;
import java.util.Map;

import jakarta.servlet.http.HttpServletRequestWrapper;
import org.jspecify.annotations.Nullable;
import org.springframework.security.web.FilterInvocation;

/** A request that was never sent, with just enough in it for matchers and rules. */
final class TrialRequest extends HttpServletRequestWrapper {

	private final Map<String, Object> attributes = new HashMap<>();

	private final String address;

	TrialRequest(String method, String path, String address) {
		super(new FilterInvocation("", path, method).getRequest());
		this.address = address;
	}

	@Override
	public String getRemoteAddr() {
		return this.address;
	}

	@Override
	public String getServerName() {
		return "localhost";
	}

	@Override
	public @Nullable Object getAttribute(String name) {
		return this.attributes.get(name);
	}

	@Override
	public void setAttribute(String name, @Nullable Object value) {
		this.attributes.compute(name, (key, old) -> value);
	}

	@Override
	public void removeAttribute(String name) {
		this.attributes.remove(name);
	}

}
