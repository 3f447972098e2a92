/** Reads the sheets of an Excel workbook as rows. */
@NullMarked
package app.contacts.format.workbook;

import org.jspecify.annotations.NullMarked;
