/** Editing the lists of a card, such as its emails, without touching other lines. */
@NullMarked
package app.contacts.card.entry;

import org.jspecify.annotations.NullMarked;
