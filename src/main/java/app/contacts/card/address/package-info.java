/** Postal addresses: whole, in their country's order, and with their printed labels. */
@NullMarked
package app.contacts.card.address;

import org.jspecify.annotations.NullMarked;
