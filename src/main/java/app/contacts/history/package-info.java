/** Earlier versions of contacts, and the trash. */
@NullMarked
package app.contacts.history;

import org.jspecify.annotations.NullMarked;
