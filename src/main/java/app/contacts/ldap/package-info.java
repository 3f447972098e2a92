/**
 * Signing in with a password of an LDAP directory, and reading it again on a schedule.
 */
@NullMarked
package app.contacts.ldap;

import org.jspecify.annotations.NullMarked;
