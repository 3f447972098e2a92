/** How the server is doing: a page for administrators, and metrics for Prometheus. */
@NullMarked
package app.contacts.monitoring;

import org.jspecify.annotations.NullMarked;
