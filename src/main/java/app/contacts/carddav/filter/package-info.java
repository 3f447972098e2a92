/**
 * The filter of an addressbook-query.
 */
@NullMarked
package app.contacts.carddav.filter;

import org.jspecify.annotations.NullMarked;
