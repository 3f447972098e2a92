package app.contacts.duplicate;

import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.htmlunit.html.HtmlButton;
import org.htmlunit.html.HtmlPage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

import app.contacts.access.ContactId;
import app.contacts.access.Grant;
import app.contacts.access.Right;
import app.contacts.testing.Browsers;
import app.contacts.testing.WithABook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

class DuplicateTest extends WithABook {

	@Test
	void findsTheSameEmailPhoneOrName() {
		this.owner.add(this.book, "A. B.", "EMAIL:ADA@example.com");
		this.owner.add(this.book, "Landline", "TEL:+49 30 9018277");
		this.owner.add(this.book, "Office", "TEL:(030) 901 82 77");
		this.owner.add(this.book, "José Peña");
		this.owner.add(this.book, "Pena\\, Jose");
		this.owner.add(this.book, "Alone", "TEL:+49 30 9018278");
		assertThat(this.owner.browser().get("/duplicates").text())
			.contains("Same email", "A. B.", "Same phone", "Landline", "Same name", "Pena, Jose")
			.doesNotContain("Alone");
	}

	@Test
	void aHiddenContactMakesNothingLookLikeADuplicate() {
		this.colleague.add(this.colleague.newBook("Theirs"), "Ada Brook", "EMAIL:ada@example.com");
		assertThat(this.colleague.call(() -> this.app.bean(DuplicateService.class).find("", 10))).isEmpty();
	}

	@Test
	void aPrivateContactInAReadableBookMakesNothingLookLikeADuplicate() {
		this.owner.share(this.book, this.colleague, Grant.VIEWER);
		this.owner.makePrivate(this.owner.add(this.book, "Ada Brook"));
		assertThat(this.colleague.call(() -> this.app.bean(DuplicateService.class).find("", 10))).isEmpty();
	}

	@Test
	void aViewerFindsADuplicateUntilBlockedFromOneOfTheTwo() {
		ContactId twin = this.owner.add(this.book, "Ada Brook");
		this.owner.share(this.book, this.colleague, Grant.VIEWER);
		// Reached both through the book and directly, it still counts once.
		this.owner.share(this.ada, this.colleague, Grant.VIEWER);
		DuplicateService duplicates = this.app.bean(DuplicateService.class);
		assertThat(this.colleague.call(() -> duplicates.find("", 10))).hasSize(2);
		this.owner.share(twin, this.colleague, Grant.BLOCK);
		assertThat(this.colleague.call(() -> duplicates.find("", 10))).isEmpty();
	}

	@ParameterizedTest(name = "beside {0} contacts with 999 keys each")
	@ValueSource(ints = { 0, 121 })
	void theKeysComeInOrderHoweverManyThereAre(int others) {
		for (int other = 0; other < others; other++) {
			String domain = "@" + other + ".example";
			this.owner.add(this.book, "Other " + other,
					IntStream.range(0, 998)
						.mapToObj((number) -> "EMAIL:" + number + domain)
						.collect(Collectors.joining("\r\n")));
		}
		this.colleague.add(this.colleague.newBook("Theirs"), "Other 1");
		this.owner.add(this.book, "Ada Brook", "EMAIL:ada@example.com");
		DuplicateService duplicates = this.app.bean(DuplicateService.class);
		assertThat(this.owner.call(() -> duplicates.find("", 1))).extracting(Match::key)
			.containsExactly("=eada@example.com", "=eada@example.com");
		assertThat(this.owner.call(() -> duplicates.find("eada@example.com", 10))).extracting(Match::key)
			.containsExactly("=nada-brook", "=nada-brook");
	}

	@Test
	void aMergeSaysWhoWillSeeMoreAndCanBeUndone() throws IOException {
		String original = cardOf(this.ada);
		ContactId twin = this.owner.add(this.book, "Ada Brook", "TEL:+1 202 555 0199");
		this.owner.share(this.ada, this.colleague, Grant.VIEWER);
		HtmlPage preview = Browsers.open(this.owner, "/duplicates").getAnchorByText("Merge…").click();
		assertThat(preview.asNormalizedText()).contains("1 user who cannot see", this.colleague.name(),
				"+1 202 555 0199", "ada@example.com");
		HtmlPage merged = preview.<HtmlButton>getFirstByXPath("//button[.='Merge']").click();
		assertThat(this.owner.finds("ada")).hasSize(1);
		assertThat(this.colleague.finds("0199")).hasSize(1);
		merged.<HtmlButton>getFirstByXPath("//button[.='Undo']").click();
		assertThat(cardOf(this.ada)).isEqualTo(original);
		assertThat(this.owner.may(Right.READ, twin)).isTrue();
		assertThat(this.owner.finds("ada")).hasSize(2);
	}

	@Test
	void aMergeStopsWhenSomeoneGainedAccessAfterThePreview() {
		ContactId twin = this.owner.add(this.book, "Ada Brook", "NOTE:confidential");
		DuplicateService duplicates = this.app.bean(DuplicateService.class);
		MergePreview preview = this.owner.call(() -> duplicates.preview(this.ada, twin));
		assertThat(preview.newReaders()).isZero();
		this.owner.share(this.ada, this.colleague, Grant.VIEWER);
		assertThatThrownBy(() -> this.owner.call(() -> duplicates.merge(this.ada, twin, preview.token())))
			.hasMessageContaining("changed after the preview");
		assertThat(cardOf(this.ada)).doesNotContain("confidential");
	}

}
