package app.contacts.support;

/** Clearing out that runs in the background. Several nodes may run it at once. */
@FunctionalInterface
public interface Chore {

	void tidyUp();

}
