/** Reads and writes LDIF, the text form of a directory. */
@NullMarked
package app.contacts.format.ldif;

import org.jspecify.annotations.NullMarked;
