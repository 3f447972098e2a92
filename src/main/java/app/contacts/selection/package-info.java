/** Doing one thing to many contacts, in the background if they are very many. */
@NullMarked
package app.contacts.selection;

import org.jspecify.annotations.NullMarked;
