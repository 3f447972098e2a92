/**
 * One class for each HTTP method and each report.
 */
@NullMarked
package app.contacts.carddav.method;

import org.jspecify.annotations.NullMarked;
