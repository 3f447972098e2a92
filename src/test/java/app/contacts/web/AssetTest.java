package app.contacts.web;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;

import org.junit.jupiter.api.Test;
import org.springframework.core.io.FileSystemResource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;

import app.contacts.testing.Answer;
import app.contacts.testing.Client;
import app.contacts.testing.Database;
import app.contacts.testing.Scratch;
import app.contacts.testing.TestApp;

import static org.assertj.core.api.Assertions.assertThat;

class AssetTest {

	private final TestApp app = TestApp.shared(Database.H2);

	private final Client browser = this.app.stranger();

	@Test
	void allThatAPageOrItsStyleSheetsLinkToIsKeptForGood() {
		String versioned = "/assets/" + this.app.bean(AssetLinks.class).version() + "/";
		Client user = this.app.user("user").browser();
		List<String> links = new ArrayList<>();
		for (Answer page : List.of(user.get("/contacts"), user.get("/admin").expect(403), user.get("/invitation"))) {
			assertThat(page.header("Cache-Control")).contains("no-store");
			assertThat(page.body()).contains("base.css");
			links.addAll(page.all("\"(/assets/[^\"]+)"));
		}
		this.browser.get(versioned + "icons.css").all("url\\((.+?)\\)").forEach((icon) -> links.add(versioned + icon));
		assertThat(Set.copyOf(links)).anyMatch((link) -> link.endsWith("/icons/star.svg")).allSatisfy((link) -> {
			Answer asset = this.browser.get(link).expect(200);
			assertThat(link).startsWith(versioned);
			assertThat(asset.header("Cache-Control")).isEqualTo("max-age=31536000, public, immutable");
			assertThat(asset.header("Set-Cookie")).isEmpty();
		});
	}

	@Test
	void nothingElseIs() {
		assertThat(this.browser.get("/assets/base.css").expect(200).header("Cache-Control")).isEqualTo("max-age=600");
		for (String path : List.of("/assets/0123456789ab/base.css",
				"/assets/" + this.app.bean(AssetLinks.class).version() + "/missing.css")) {
			assertThat(this.browser.get(path).expect(404).header("Cache-Control")).contains("no-store");
		}
	}

	@Test
	void theVersionFollowsTheContentOfTheAssetsAndTheWebjars() throws IOException {
		PathMatchingResourcePatternResolver files = new PathMatchingResourcePatternResolver();
		Resource[] own = files.getResources("file:src/main/webapp/assets/**");
		Resource[] webjars = files.getResources("classpath*:META-INF/resources/webjars/*/*/package.json");
		Collections.reverse(Arrays.asList(own));
		String version = new AssetLinks(own, webjars).version();
		assertThat(this.app.bean(AssetLinks.class).version()).isEqualTo(version);
		assertThat(webjars).hasSize(2);
		assertThat(new AssetLinks(own, new Resource[0]).version()).isNotEqualTo(version);

		Path copy = Scratch.directory("assets").resolve(own[0].getFilename());
		own[0] = new FileSystemResource(
				Files.writeString(copy, own[0].getContentAsString(StandardCharsets.UTF_8) + " "));
		assertThat(new AssetLinks(own, webjars).version()).isNotEqualTo(version);
	}

}
