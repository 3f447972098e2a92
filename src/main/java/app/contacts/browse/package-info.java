/** The pages that list contacts, tags and upcoming dates. */
@NullMarked
package app.contacts.browse;

import org.jspecify.annotations.NullMarked;
