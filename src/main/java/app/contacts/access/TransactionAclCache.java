package app.contacts.access;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

import org.springframework.transaction.support.TransactionSynchronization;

/**
 * Keeps ACLs for the length of one transaction, and not at all outside one. The stock
 * cache shows a change before its commit, keeps it after a rollback, and never hears of a
 * change on another node.
 */
public final class TransactionAclCache {

	/**
	 * Room for the largest page and its books. An export passes through without growing
	 * it.
	 */
	static final int CAPACITY = 2_500;

	Optional<AccessList> find(ObjectId id) {
		return Optional.ofNullable(lists().get(id));
	}

	void put(AccessList list) {
		Map<ObjectId, AccessList> lists = lists();
		lists.put(list.id(), list);
		if (lists.size() > CAPACITY) {
			lists.remove(lists.keySet().iterator().next());
		}
	}

	void clear() {
		lists().clear();
	}

	private static Map<ObjectId, AccessList> lists() {
		return PerTransaction.get(Holder.class, Holder::new).lists;
	}

	private static final class Holder implements TransactionSynchronization {

		private final Map<ObjectId, AccessList> lists = new LinkedHashMap<>(16, 0.75f, true);

	}

}
