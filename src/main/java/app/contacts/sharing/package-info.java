/** Sharing, and saying who can do what and why. */
@NullMarked
package app.contacts.sharing;

import org.jspecify.annotations.NullMarked;
