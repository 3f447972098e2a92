/**
 * CardDAV: each user's view of the books, and a ledger of what their devices were told.
 */
@NullMarked
package app.contacts.carddav;

import org.jspecify.annotations.NullMarked;
