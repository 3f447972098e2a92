/** Keeps photos and other embedded files apart from their cards. */
@NullMarked
package app.contacts.attachment;

import org.jspecify.annotations.NullMarked;
