package app.contacts.contact;

import org.junit.jupiter.api.Test;

import app.contacts.testing.WithABook;

import static org.assertj.core.api.Assertions.assertThat;

class ContactPageTest extends WithABook {

	@Test
	void theListShowsThePreferredEmailAndPhone() {
		this.owner.add(this.book, "Ida", "EMAIL:old@example.com", "EMAIL;TYPE=WORK,PREF:ida@example.com",
				"TEL;TYPE=FAX:555 0101", "TEL;PREF=1:555 0102");
		assertThat(this.owner.browser().get(this.book.path()).text()).contains("ida@example.com", "555 0102")
			.doesNotContain("old@example.com", "555 0101");
	}

}
