/** What a contact is to the caller: a favourite, private, shared or read-only. */
@NullMarked
package app.contacts.contact.mark;

import org.jspecify.annotations.NullMarked;
