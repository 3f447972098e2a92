/**
 * Request bodies, multistatus answers and error bodies.
 */
@NullMarked
package app.contacts.carddav.xml;

import org.jspecify.annotations.NullMarked;
