package app.contacts.account;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

import org.springframework.security.access.prepost.PreAuthorize;

/**
 * An administrator who signed in themselves: not remembered, and not with an app
 * password. The URL rules add the network.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@PreAuthorize("hasRole('ADMIN') and isFullyAuthenticated() and hasAnyAuthority('FACTOR_PASSWORD', 'FACTOR_AUTHORIZATION_CODE')")
public @interface ForAdministrators {

}
