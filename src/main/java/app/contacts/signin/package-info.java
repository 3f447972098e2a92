/** The ways in: passwords, app passwords, remember-me, and acting as someone. */
@NullMarked
package app.contacts.signin;

import org.jspecify.annotations.NullMarked;
