/** Reads vCards of any version, and writes them. */
@NullMarked
package app.contacts.format.vcard;

import org.jspecify.annotations.NullMarked;
