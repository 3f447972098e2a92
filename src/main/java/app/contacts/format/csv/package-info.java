/** Splits CSV into rows, and writes it. */
@NullMarked
package app.contacts.format.csv;

import org.jspecify.annotations.NullMarked;
