package app.contacts.carddav.property;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

import javax.xml.namespace.QName;

import app.contacts.carddav.client.Dialect;
import app.contacts.carddav.filter.Collation;
import app.contacts.carddav.view.DavPath;
import app.contacts.carddav.view.ServedCard;
import app.contacts.carddav.xml.Multistatus;
import app.contacts.carddav.xml.Xml;

/** The properties of a card. */
final class CardProperties {

	static final String COLLATIONS = Arrays.stream(Collation.values())
		.map((collation) -> "<card:supported-collation>" + collation.id() + "</card:supported-collation>")
		.collect(Collectors.joining());

	static final String REPORTS_ANYWHERE = report("d:expand-property") + report("d:acl-principal-prop-set")
			+ report("d:principal-match") + report("d:principal-property-search")
			+ report("d:principal-search-property-set");

	static final String REPORTS = REPORTS_ANYWHERE + report("card:addressbook-multiget")
			+ report("card:addressbook-query");

	static final QName LENGTH = Xml.dav("getcontentlength");

	private CardProperties() {
	}

	/** All but {@code address-data}, which {@link Multistatus} writes in pieces. */
	static DavProperties of(ServedCard member, DavPath path, Dialect dialect) {
		return new DavProperties().with(Xml.dav("resourcetype"), () -> "")
			.with(Xml.dav("getetag"), member::etag)
			.with(Xml.dav("getcontenttype"), () -> ServedCard.CONTENT_TYPE)
			.with(LENGTH, () -> String.valueOf(dialect.serve(member.text()).getBytes(StandardCharsets.UTF_8).length))
			.with(Xml.dav("getlastmodified"), () -> httpDate(member.updatedAt()))
			.with(Xml.dav("current-user-principal"), () -> Xml.href(path.principal().href()))
			.with(Xml.dav("supported-report-set"), () -> REPORTS)
			.with(Xml.card("supported-collation-set"), () -> COLLATIONS);

	}

	static String report(String name) {
		return "<d:supported-report><d:report><" + name + "/></d:report></d:supported-report>";
	}

	private static String httpDate(Instant time) {
		return DateTimeFormatter.ofPattern("EEE, dd MMM yyyy HH:mm:ss 'GMT'", Locale.US)
			.format(time.atOffset(ZoneOffset.UTC));
	}

}
