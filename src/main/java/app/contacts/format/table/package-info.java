/** From rows to cards: finds the header, and what each column holds. */
@NullMarked
package app.contacts.format.table;

import org.jspecify.annotations.NullMarked;
