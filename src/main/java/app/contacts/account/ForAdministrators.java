package app.contacts.account;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

import org.springframework.security.access.prepost.PreAuthorize;

/**
 * An administrator who gave their own password: not remembered, and not with an app
 * password. The URL rules add the network.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@PreAuthorize("hasRole('ADMIN') and isFullyAuthenticated() and hasAuthority('FACTOR_PASSWORD')")
public @interface ForAdministrators {

}
