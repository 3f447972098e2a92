/**
 * What one user sees as a collection: its addresses, and its cards as they are served.
 */
@NullMarked
package app.contacts.carddav.view;

import org.jspecify.annotations.NullMarked;
