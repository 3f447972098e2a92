package app.contacts.account;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

import org.springframework.security.access.prepost.PreAuthorize;

/**
 * The user behind the parameter {@code account}, in person. A remembered user, an app
 * password and an acting administrator all lack these factors.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@PreAuthorize("#account.name == authentication.name and principal.enabled and hasAnyAuthority('FACTOR_PASSWORD', 'FACTOR_AUTHORIZATION_CODE')")
public @interface ChangesOwnCredentials {

}
