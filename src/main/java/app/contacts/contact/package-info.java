/** Contacts: storing, listing and changing them. */
@NullMarked
package app.contacts.contact;

import org.jspecify.annotations.NullMarked;
