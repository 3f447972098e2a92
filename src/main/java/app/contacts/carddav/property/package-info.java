/**
 * The properties of cards and folders, and which of them a request asks for.
 */
@NullMarked
package app.contacts.carddav.property;

import org.jspecify.annotations.NullMarked;
