/** Splits CSV into rows. */
@NullMarked
package app.contacts.format.csv;

import org.jspecify.annotations.NullMarked;
