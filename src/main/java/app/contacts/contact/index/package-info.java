/**
 * The sort keys, tags and dates that lists find contacts by, derived from their cards.
 */
@NullMarked
package app.contacts.contact.index;

import org.jspecify.annotations.NullMarked;
