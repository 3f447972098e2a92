/** The many spellings of a card's details: Apple's, Android's, vCard 4's and others. */
@NullMarked
package app.contacts.card.detail;

import org.jspecify.annotations.NullMarked;
