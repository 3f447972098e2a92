/** Shows and changes the photo of a contact. */
@NullMarked
package app.contacts.photo;

import org.jspecify.annotations.NullMarked;
