package app.contacts.database;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.regex.Pattern;

import org.h2.mvstore.MVStoreException;
import org.jspecify.annotations.Nullable;
import org.springframework.core.NestedExceptionUtils;

/**
 * A connection on which a commit, stated or automatic, returns only once it is on the
 * disk.
 */
final class ForcingConnection {

	private static final Pattern NOTHING_TO_KEEP = Pattern.compile("(?i)\\s*(SELECT|SAVEPOINT|ROLLBACK)\\s");

	/** The pool drops a connection that fails with this. */
	private static final String CONNECTION_FAILURE = "08006";

	private final Connection connection;

	private final EmbeddedFile file;

	private boolean written;

	private ForcingConnection(Connection connection, EmbeddedFile file) {
		this.connection = connection;
		this.file = file;
	}

	static Connection around(Connection connection, EmbeddedFile file) {
		return (Connection) proxy(Connection.class, new ForcingConnection(connection, file)::onConnection);
	}

	private @Nullable Object onConnection(Object proxy, Method method, Object[] arguments) throws Throwable {
		String name = method.getName();
		if (this.file.isClosed() && method.getDeclaringClass() == Connection.class
				&& !name.matches("close|isClosed|abort")) {
			throw new SQLException("The embedded database is closed", CONNECTION_FAILURE);
		}
		Object result = call(this.connection, method, arguments);
		if (result instanceof Statement statement && (!name.equals("prepareStatement") || writes(arguments))) {
			return proxy(method.getReturnType(), (self, called, given) -> onStatement(statement, called, given));
		}
		if (name.equals("commit") || name.equals("setAutoCommit")) {
			forceIfWritten();
		}
		return result;
	}

	private @Nullable Object onStatement(Statement statement, Method method, Object @Nullable [] arguments)
			throws Throwable {
		Object result = call(statement, method, arguments);
		if (method.getName().startsWith("execute") && (arguments == null || writes(arguments))) {
			this.file.noteWrite();
			this.written = true;
			if (this.connection.getAutoCommit()) {
				forceIfWritten();
			}
		}
		return result;
	}

	private void forceIfWritten() throws SQLException {
		if (this.written) {
			this.written = false;
			try {
				this.file.force();
			}
			catch (MVStoreException failure) {
				throw new SQLException(
						"The embedded database cannot be written: "
								+ NestedExceptionUtils.getMostSpecificCause(failure).getMessage(),
						CONNECTION_FAILURE, failure);
			}
		}
	}

	private static boolean writes(Object[] arguments) {
		return !NOTHING_TO_KEEP.matcher((String) arguments[0]).lookingAt();
	}

	private static Object proxy(Class<?> type, InvocationHandler handler) {
		return Proxy.newProxyInstance(ForcingConnection.class.getClassLoader(), new Class<?>[] { type }, handler);
	}

	private static @Nullable Object call(Object target, Method method, Object @Nullable [] arguments) throws Throwable {
		try {
			return method.invoke(target, arguments);
		}
		catch (InvocationTargetException failure) {
			throw failure.getTargetException();
		}
	}

}
