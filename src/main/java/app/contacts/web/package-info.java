/** What every request passes through, and how failures are answered. */
@NullMarked
package app.contacts.web;

import org.jspecify.annotations.NullMarked;
