package app.contacts.duplicate;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

import org.springframework.security.access.prepost.PreAuthorize;

/** The caller may edit the contact {@code keep} and delete the contact {@code merge}. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@PreAuthorize("(hasPermission(#keep, 'write') or hasPermission(#keep, 'admin')) and (hasPermission(#merge, 'delete') or hasPermission(#merge, 'admin'))")
@interface CanMerge {

}
