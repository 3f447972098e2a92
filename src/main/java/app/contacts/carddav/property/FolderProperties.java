package app.contacts.carddav.property;

import java.util.Set;
import java.util.function.Supplier;

import javax.xml.namespace.QName;

import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.util.function.SingletonSupplier;

import app.contacts.access.Right;
import app.contacts.access.Rights;
import app.contacts.carddav.view.CardLoader;
import app.contacts.carddav.view.CollectionService;
import app.contacts.carddav.view.DavPath;
import app.contacts.carddav.xml.Xml;
import app.contacts.contact.StoredCard;

/** The properties of the root, the principal, the home and the collections. */
@Component
public class FolderProperties {

	public static final QName ME_CARD = Xml.apple("me-card");

	private final CardLoader cards;

	private final CollectionService collections;

	private final MeCardService meCards;

	FolderProperties(CardLoader cards, CollectionService collections, MeCardService meCards) {
		this.cards = cards;
		this.collections = collections;
		this.meCards = meCards;
	}

	/** All name the home, because macOS asks the root for it. */
	DavProperties above(DavPath path) {
		boolean principal = path.kind() == DavPath.Kind.PRINCIPAL;
		DavProperties properties = common(path, principal ? "<d:principal/>" : "", principal ? path.user() : "Contacts")
			.with(Xml.dav("principal-URL"), () -> Xml.href(path.principal().href()))
			.with(Xml.card("addressbook-home-set"), () -> Xml.href(path.home().href()))
			.with(Xml.dav("supported-report-set"), () -> CardProperties.REPORTS_ANYWHERE);
		if (principal) {
			properties.with(Xml.dav("alternate-URI-set"), () -> "").with(Xml.dav("group-membership"), () -> "");
		}
		return AccessProperties.add(properties, path,
				() -> (principal || path.kind() == DavPath.Kind.HOME) ? path.user() : null,
				() -> new Rights(Set.of(Right.READ)));
	}

	DavProperties collection(DavPath path, String userAgent) {
		Supplier<@Nullable String> token = SingletonSupplier
			.of(() -> this.cards.open(path, userAgent).token().text())::obtain;
		DavProperties properties = common(path, "<card:addressbook/>", this.collections.title(path.collection()))
			.with(Xml.apple("getctag"), token)
			.with(Xml.dav("sync-token"), token)
			.with(Xml.dav("supported-report-set"),
					() -> CardProperties.REPORTS + CardProperties.report("d:sync-collection"))
			.with(Xml.card("supported-address-data"),
					() -> "<card:address-data-type content-type=\"text/vcard\" version=\"3.0\"/>"
							+ "<card:address-data-type content-type=\"text/vcard\" version=\"4.0\"/>")
			.with(Xml.card("supported-collation-set"), () -> CardProperties.COLLATIONS)
			.with(Xml.card("max-resource-size"), () -> Integer.toString(StoredCard.MAX_BYTES));
		return AccessProperties.add(properties, path, () -> this.collections.owner(path.collection()),
				() -> this.collections.rights(path.collection()));
	}

	private DavProperties common(DavPath path, String type, String name) {
		return new DavProperties().with(Xml.dav("resourcetype"), () -> "<d:collection/>" + type)
			.with(Xml.dav("displayname"), () -> Xml.escape(name))
			.with(Xml.dav("current-user-principal"), () -> Xml.href(path.principal().href()))
			.with(ME_CARD, () -> {
				String href = this.meCards.href();
				return href.isEmpty() ? null : Xml.href(href);
			});
	}

}
