/** What happens at start-up, and in the background. */
@NullMarked
package app.contacts.setup;

import org.jspecify.annotations.NullMarked;
