/** The JSON API. It calls the same services as the pages. */
@NullMarked
package app.contacts.api;

import org.jspecify.annotations.NullMarked;
