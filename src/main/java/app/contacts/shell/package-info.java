/** The frame around every page, and the routes that belong to no feature. */
@NullMarked
package app.contacts.shell;

import org.jspecify.annotations.NullMarked;
