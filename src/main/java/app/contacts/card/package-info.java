/** One contact's vCard: reading its fields and editing them without losing the rest. */
@NullMarked
package app.contacts.card;

import org.jspecify.annotations.NullMarked;
