package app.contacts.carddav.property;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

import org.springframework.stereotype.Component;

import app.contacts.access.Right;
import app.contacts.book.BookService;
import app.contacts.carddav.device.DeviceService;
import app.contacts.carddav.sync.CollectionId;
import app.contacts.carddav.sync.SyncState;
import app.contacts.carddav.view.CardLoader;
import app.contacts.carddav.view.CollectionService;
import app.contacts.carddav.view.DavPath;
import app.contacts.carddav.view.ServedCard;
import app.contacts.carddav.view.ServedCardService;
import app.contacts.support.Problem;

/** Walks the caller's addresses. */
@Component
public class ResourceTree {

	private final FolderProperties folders;

	private final BookService books;

	private final CollectionService collections;

	private final ServedCardService members;

	private final CardLoader cards;

	private final DeviceService devices;

	ResourceTree(FolderProperties folders, BookService books, CollectionService collections, ServedCardService members,
			CardLoader cards, DeviceService devices) {
		this.folders = folders;
		this.books = books;
		this.collections = collections;
		this.members = members;
		this.cards = cards;
		this.devices = devices;
	}

	/**
	 * Visits the resource, and then its members down to that depth.
	 * @throws Problem if there is nothing at the path
	 */
	public void visit(DavPath path, int depth, String userAgent, RequestedProperties wanted,
			Consumer<DavResource> visitor) {
		if (path.kind() == DavPath.Kind.CARD) {
			visitor.accept(card(path, this.cards.get(this.cards.open(path, userAgent), path), wanted));
			return;
		}
		boolean collection = path.kind() == DavPath.Kind.COLLECTION;
		DavProperties properties = collection ? this.folders.collection(path, userAgent) : this.folders.above(path);
		visitor.accept(new DavResource(path, () -> properties, null));
		if (depth > 0 && collection) {
			SyncState state = this.cards.open(path, userAgent);
			this.cards.forEach(state, this.members.all(state), wanted.needsCards(),
					(member) -> visitor.accept(card(path, member, wanted)));
		}
		else if (depth > 0) {
			foldersIn(path).forEach((folder) -> visit(folder, depth - 1, userAgent, wanted, visitor));
		}
	}

	private List<DavPath> foldersIn(DavPath path) {
		return switch (path.kind()) {
			case ROOT -> List.of(path.principals());
			case PRINCIPALS -> List.of(path.principal());
			case HOME -> offered().map(path::collection).toList();
			default -> List.of();
		};
	}

	/** The user's personal book comes first: macOS syncs no other. */
	private Stream<CollectionId> offered() {
		if (this.devices.wantsAllContacts()) {
			return Stream.of(CollectionId.ALL);
		}
		return Stream.concat(
				this.books.list(Right.READ, 0, Integer.MAX_VALUE).stream().map((book) -> CollectionId.of(book.id())),
				Stream.of(CollectionId.SHARED));
	}

	private DavResource card(DavPath path, ServedCard member, RequestedProperties wanted) {
		return new DavResource(path.card(member.name()),
				() -> AccessProperties.add(CardProperties.of(member, path, wanted.dialect()), path,
						() -> this.collections.owner(path.collection()), () -> member.isGroup()
								? this.collections.rights(path.collection()) : this.collections.rightsOn(member.id())),
				member);
	}

}
