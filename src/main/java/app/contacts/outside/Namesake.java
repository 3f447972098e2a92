package app.contacts.outside;

import app.contacts.account.Origin;

/** An account from outside that got another name, and the account that had its own. */
public record Namesake(String newcomer, Origin origin, String holder) {
}
