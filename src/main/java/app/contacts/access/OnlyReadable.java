package app.contacts.access;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

import org.springframework.security.access.prepost.PostFilter;
import org.springframework.security.access.prepost.PreAuthorize;

/**
 * For a list that SQL has filtered already. Asking the evaluator again means that a fault
 * in the SQL hides a row rather than leaks one.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@PreAuthorize("isAuthenticated()")
@PostFilter("hasPermission(filterObject, 'read')")
public @interface OnlyReadable {

}
