/** Writes tables: for spreadsheets, for Google and for Outlook. */
@NullMarked
package app.contacts.format.export;

import org.jspecify.annotations.NullMarked;
