package app.contacts.web;

import org.springframework.stereotype.Component;

import app.contacts.account.Accounts;
import app.contacts.audit.Actor;

/** The warnings that stand on top of every page. */
@Component
public class Banners {

	private final Accounts accounts;

	Banners(Accounts accounts) {
		this.accounts = accounts;
	}

	public Shown current() {
		return new Shown(this.accounts.isDemoPasswordInUse(), Actor.current());
	}

	Shown withoutDatabase() {
		return new Shown(false, Actor.current());
	}

	public record Shown(boolean demo, Actor actor) {
	}

}
