/**
 * Carries over the group cards that an earlier version stored as contacts.
 */
@NullMarked
package app.contacts.carddav.upgrade;

import org.jspecify.annotations.NullMarked;
