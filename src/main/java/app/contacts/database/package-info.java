/** The connection pool and the schema. */
@NullMarked
package app.contacts.database;

import org.jspecify.annotations.NullMarked;
