/** The browsers in which someone is signed in: listing them, and ending them. */
@NullMarked
package app.contacts.session;

import org.jspecify.annotations.NullMarked;
