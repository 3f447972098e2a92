/** Address books. */
@NullMarked
package app.contacts.book;

import org.jspecify.annotations.NullMarked;
