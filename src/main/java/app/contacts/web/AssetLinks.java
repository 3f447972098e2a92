package app.contacts.web;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

import org.springframework.core.io.Resource;
import org.thymeleaf.context.IExpressionContext;
import org.thymeleaf.linkbuilder.StandardLinkBuilder;

import app.contacts.support.Secrets;

/**
 * Turns a template's {@code /assets/base.css} into {@code /assets/VERSION/base.css}. One
 * version stands for all assets, so that a style sheet's relative links carry it too.
 */
public final class AssetLinks extends StandardLinkBuilder {

	private static final String ASSETS = "/assets/";

	private final String version;

	/** The version changes with the content of any of these. */
	public AssetLinks(Resource[] own, Resource[] libraries) throws IOException {
		List<String> digests = new ArrayList<>();
		for (Resource file : Stream.of(own, libraries).flatMap(Arrays::stream).filter(Resource::isReadable).toList()) {
			digests.add(file.getFilename() + Secrets.sha256(file.getContentAsByteArray()));
		}
		// Containers list files in different orders, and all nodes must agree.
		Collections.sort(digests);
		this.version = Secrets.sha256(digests.toString()).substring(0, 12);
	}

	public String version() {
		return this.version;
	}

	@Override
	protected String processLink(IExpressionContext context, String link) {
		if (link.contains(ASSETS)) {
			String start = computeContextPath(context, link, Map.of()) + ASSETS;
			if (link.startsWith(start)) {
				return start + this.version + "/" + link.substring(start.length());
			}
		}
		return super.processLink(context, link);
	}

}
