/**
 * The ledger of what each user's devices were told, and its tokens.
 */
@NullMarked
package app.contacts.carddav.sync;

import org.jspecify.annotations.NullMarked;
