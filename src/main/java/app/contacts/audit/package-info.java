/** Who did what, written in the same transaction as the change. */
@NullMarked
package app.contacts.audit;

import org.jspecify.annotations.NullMarked;
