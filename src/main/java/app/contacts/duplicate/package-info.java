/** Finding contacts that are probably one person, and merging them. */
@NullMarked
package app.contacts.duplicate;

import org.jspecify.annotations.NullMarked;
