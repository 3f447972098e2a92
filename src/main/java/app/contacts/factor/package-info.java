/** The second factor: one-time codes from an authenticator app, and recovery codes. */
@NullMarked
package app.contacts.factor;

import org.jspecify.annotations.NullMarked;
