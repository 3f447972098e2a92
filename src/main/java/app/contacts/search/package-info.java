/** How cards become index terms, and typed queries become look-ups. */
@NullMarked
package app.contacts.search;

import org.jspecify.annotations.NullMarked;
