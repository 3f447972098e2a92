/** Accounts and groups that mirror those of a directory or an OpenID provider. */
@NullMarked
package app.contacts.outside;

import org.jspecify.annotations.NullMarked;
