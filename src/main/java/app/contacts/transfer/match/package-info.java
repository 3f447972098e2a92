/** Decides which contact each imported card stands for, and stores it. */
@NullMarked
package app.contacts.transfer.match;

import org.jspecify.annotations.NullMarked;
