/**
 * What is known of the device behind a request.
 */
@NullMarked
package app.contacts.carddav.device;

import org.jspecify.annotations.NullMarked;
