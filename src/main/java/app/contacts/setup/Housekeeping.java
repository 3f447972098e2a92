package app.contacts.setup;

import java.util.List;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

import app.contacts.support.Chore;

/** Runs every {@link Chore}; one that fails does not stop the others. */
@Component
public class Housekeeping {

	private static final Logger log = LoggerFactory.getLogger(Housekeeping.class);

	private final List<Chore> chores;

	Housekeeping(List<Chore> chores) {
		this.chores = chores;
	}

	public void run() {
		for (Chore chore : this.chores) {
			try {
				chore.tidyUp();
			}
			catch (RuntimeException ex) {
				log.warn("{} failed, and will run again", chore.getClass().getSimpleName(), ex);
			}
		}
	}

}
