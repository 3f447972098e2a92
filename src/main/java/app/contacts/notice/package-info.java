/** Shows users what administrators did that concerns them. */
@NullMarked
package app.contacts.notice;

import org.jspecify.annotations.NullMarked;
