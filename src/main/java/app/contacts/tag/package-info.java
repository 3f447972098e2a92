/** Counting tags, and changing them on many contacts. */
@NullMarked
package app.contacts.tag;

import org.jspecify.annotations.NullMarked;
