/** From bytes to lines and values: encodings, code pages, quoted-printable and dates. */
@NullMarked
package app.contacts.format.text;

import org.jspecify.annotations.NullMarked;
