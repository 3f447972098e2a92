/**
 * CardDAV's way in, and the page that connects a device.
 */
@NullMarked
package app.contacts.carddav;

import org.jspecify.annotations.NullMarked;
