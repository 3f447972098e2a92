/** Small things that every feature uses. */
@NullMarked
package app.contacts.support;

import org.jspecify.annotations.NullMarked;
