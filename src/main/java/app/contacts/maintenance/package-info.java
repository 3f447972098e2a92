/** The operator's commands: back-up, restore, and the move to PostgreSQL. */
@NullMarked
package app.contacts.maintenance;

import org.jspecify.annotations.NullMarked;
