package app.contacts;

import java.util.concurrent.atomic.AtomicBoolean;

import org.apache.commons.logging.LogFactory;
import org.junit.jupiter.api.Test;
import org.springframework.core.log.LogMessage;
import org.springframework.security.access.expression.method.DefaultMethodSecurityExpressionHandler;

import static org.assertj.core.api.Assertions.assertThat;

class LoggingTest {

	/** Fails when a dependency brings commons-logging back ahead of its replacement. */
	@Test
	void doesNotFormatAMessageThatNobodyReads() {
		AtomicBoolean formatted = new AtomicBoolean();
		LogFactory.getLog(DefaultMethodSecurityExpressionHandler.class)
			.debug(LogMessage.of(() -> String.valueOf(formatted.getAndSet(true))));
		assertThat(formatted).isFalse();
	}

}
