package app.contacts.testing;

import java.util.List;
import java.util.Locale;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.core.JdbcTemplate;

/**
 * Counts the SQL statements that the application runs, by listening to JdbcTemplate's
 * log.
 */
public final class Statements {

	private Statements() {
	}

	public static List<String> during(Runnable work) {
		Logger logger = (Logger) LoggerFactory.getLogger(JdbcTemplate.class);
		ListAppender<ILoggingEvent> events = new ListAppender<>();
		events.start();
		logger.addAppender(events);
		logger.setAdditive(false);
		logger.setLevel(Level.DEBUG);
		try {
			work.run();
		}
		finally {
			logger.setLevel(null);
			logger.setAdditive(true);
			logger.detachAppender(events);
		}
		// Background chores and the session's own save, after the answer, are not the
		// work's.
		return events.list.stream()
			.filter((event) -> !event.getThreadName().matches("(background|spring-session).*"))
			.map(ILoggingEvent::getFormattedMessage)
			.filter((message) -> message.startsWith("Executing") && message.contains("[")
					&& !message.toLowerCase(Locale.ROOT).contains("spring_session"))
			.toList();
	}

}
