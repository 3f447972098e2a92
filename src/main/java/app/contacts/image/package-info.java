/** Decodes, scales and crops pictures within bounded memory. */
@NullMarked
package app.contacts.image;

import org.jspecify.annotations.NullMarked;
