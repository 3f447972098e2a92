/** A card as people see it: its rows, their links, and its QR code. */
@NullMarked
package app.contacts.card.view;

import org.jspecify.annotations.NullMarked;
