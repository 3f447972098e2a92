/** The settings, read and checked once at start-up. */
@NullMarked
package app.contacts.settings;

import org.jspecify.annotations.NullMarked;
