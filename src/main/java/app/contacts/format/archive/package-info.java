/** Reads the files in a zip, within limits. */
@NullMarked
package app.contacts.format.archive;

import org.jspecify.annotations.NullMarked;
