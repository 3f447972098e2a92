/** Signing in at an OpenID provider. */
@NullMarked
package app.contacts.oidc;

import org.jspecify.annotations.NullMarked;
