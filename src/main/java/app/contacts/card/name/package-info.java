/** The name that is shown: how it is built from its parts, and how it follows them. */
@NullMarked
package app.contacts.card.name;

import org.jspecify.annotations.NullMarked;
