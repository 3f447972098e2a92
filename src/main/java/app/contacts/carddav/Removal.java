package app.contacts.carddav;

/** A file name that devices must drop. */
record Removal(long step, String name) {
}
