/** The access model: reading, deciding and writing the ACL tables. */
@NullMarked
package app.contacts.access;

import org.jspecify.annotations.NullMarked;
