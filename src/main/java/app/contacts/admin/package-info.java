/** The pages for administrators and auditors. */
@NullMarked
package app.contacts.admin;

import org.jspecify.annotations.NullMarked;
