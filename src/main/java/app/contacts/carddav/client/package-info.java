/**
 * How each client wants its cards, and what it means by an upload. None of it is stored.
 */
@NullMarked
package app.contacts.carddav.client;

import org.jspecify.annotations.NullMarked;
