package app.contacts.testing;

import java.time.Instant;
import java.time.temporal.ChronoUnit;

import app.contacts.support.Chore;

/** Stops the clock that ends grants, and moves it, until it is closed. */
public final class AclClock implements AutoCloseable {

	private final TestApp app;

	private Instant now = Instant.now().truncatedTo(ChronoUnit.SECONDS);

	public AclClock(TestApp app) {
		this.app = app;
		set(this.now);
	}

	public Instant now() {
		return this.now;
	}

	public Instant inHours(int hours) {
		return this.now.plus(hours, ChronoUnit.HOURS);
	}

	public void set(Instant instant) {
		this.now = instant;
		show("CAST('" + instant + "' AS TIMESTAMP WITH TIME ZONE)");
	}

	/** Runs the chore that clears ended grants away. */
	public void tidyUp() {
		this.app.context().getBean("endedGrants", Chore.class).tidyUp();
	}

	/** Tidies first, or what has ended would come back. */
	@Override
	public void close() {
		tidyUp();
		show("CURRENT_TIMESTAMP");
	}

	private void show(String time) {
		this.app.jdbc().sql("CREATE OR REPLACE VIEW acl_clock AS SELECT " + time + " AS instant").update();
	}

}
