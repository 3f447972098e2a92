/** Importing and exporting files of contacts. */
@NullMarked
package app.contacts.transfer;

import org.jspecify.annotations.NullMarked;
