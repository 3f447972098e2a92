/**
 * Reads contact files as people have them, and writes exports. All of it streams.
 */
@NullMarked
package app.contacts.format;

import org.jspecify.annotations.NullMarked;
