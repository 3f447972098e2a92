/** Users, groups and their passwords. */
@NullMarked
package app.contacts.account;

import org.jspecify.annotations.NullMarked;
