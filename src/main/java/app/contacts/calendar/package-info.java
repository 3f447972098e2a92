/** Birthdays and anniversaries, for calendar programs to subscribe to. */
@NullMarked
package app.contacts.calendar;

import org.jspecify.annotations.NullMarked;
