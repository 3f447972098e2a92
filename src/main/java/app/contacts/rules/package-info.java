/** The running access rules: checked at start-up, listed and tried out. */
@NullMarked
package app.contacts.rules;

import org.jspecify.annotations.NullMarked;
