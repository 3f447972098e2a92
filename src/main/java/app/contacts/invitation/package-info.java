/** Links with which colleagues set their own password. */
@NullMarked
package app.contacts.invitation;

import org.jspecify.annotations.NullMarked;
