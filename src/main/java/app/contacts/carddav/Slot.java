package app.contacts.carddav;

/** A member that is yet to be loaded, with its card's length in characters. */
record Slot(long contact, int size) {
}
