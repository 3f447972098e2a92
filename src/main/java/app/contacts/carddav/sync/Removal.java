package app.contacts.carddav.sync;

/** A file name that devices must drop. */
public record Removal(long step, String name) {
}
