package app.contacts.access;

import java.util.Collection;

import org.springframework.security.access.PermissionCacheOptimizer;
import org.springframework.security.acls.model.ObjectIdentity;
import org.springframework.security.acls.model.ObjectIdentityRetrievalStrategy;
import org.springframework.security.core.Authentication;

/**
 * Tells the evaluator which ACL guards an object, and loads a whole page of ACLs before a
 * filter runs. The stock strategy stores Java class names, and the stock optimizer throws
 * for any element that has no ACL.
 */
public final class GuardedObjects implements ObjectIdentityRetrievalStrategy, PermissionCacheOptimizer {

	private final AclLookup lookup;

	public GuardedObjects(AclLookup lookup) {
		this.lookup = lookup;
	}

	@Override
	public ObjectIdentity getObjectIdentity(Object object) {
		if (object instanceof Guarded guarded) {
			return guarded.id().identity();
		}
		throw new IllegalArgumentException(object.getClass().getName() + " has no access list");
	}

	@Override
	public void cachePermissionsFor(Authentication authentication, Collection<?> objects) {
		this.lookup.findForCaller(objects.stream()
			.filter(Guarded.class::isInstance)
			.map((object) -> ((Guarded) object).id())
			.limit(TransactionAclCache.CAPACITY)
			.toList());
	}

}
