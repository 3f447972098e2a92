/** What a written phone number dials, and when two are the same. */
@NullMarked
package app.contacts.card.phone;

import org.jspecify.annotations.NullMarked;
