/**
 * A device's writes, and their conditions.
 */
@NullMarked
package app.contacts.carddav.upload;

import org.jspecify.annotations.NullMarked;
