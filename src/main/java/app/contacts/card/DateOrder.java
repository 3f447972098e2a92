package app.contacts.card;

/** How to read a date such as 03/04/1990. */
public enum DateOrder {

	DAY_FIRST, MONTH_FIRST

}
