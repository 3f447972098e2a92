/** The form for a new or an existing contact. */
@NullMarked
package app.contacts.contact.edit;

import org.jspecify.annotations.NullMarked;
