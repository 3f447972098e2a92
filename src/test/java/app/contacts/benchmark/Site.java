package app.contacts.benchmark;

import app.contacts.testing.Client;

/** The running WAR, and ways into it for the users of a {@link Company}. */
record Site(String address) {

	/** With an app password, as scripts and phones are meant to come. */
	Client script(int user) {
		String secret = Client.of(this.address)
			.basic(Company.username(user), Company.PASSWORD)
			.json("POST", "/api/v1/me/app-passwords", "{'name': 'Benchmark', 'readOnly': false}")
			.expect(201)
			.json()
			.get("secret")
			.asString();
		return Client.of(this.address).basic(Company.username(user), secret);
	}

	Client browser(int user) {
		return Client.of(this.address).signIn(Company.username(user), Company.PASSWORD);
	}

}
