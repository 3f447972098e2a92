package app.contacts.rules;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

import org.springframework.data.repository.query.Param;
import org.springframework.security.access.prepost.PostAuthorize;
import org.springframework.security.access.prepost.PostFilter;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.security.access.prepost.PreFilter;
import org.springframework.security.core.parameters.P;
import org.springframework.transaction.annotation.Transactional;

import app.contacts.access.ContactId;

/** Rules for the features that the product itself has no use for. */
public class ExpressionSamples implements NamedOnInterface {

	@PreAuthorize("hasRole('ADMIN')")
	public boolean withoutPrefix() {
		return true;
	}

	@PreAuthorize("hasRole('ROLE_ADMIN')")
	public boolean withPrefix() {
		return true;
	}

	@PostAuthorize("hasPermission(returnObject, 'read')")
	public ContactId postAuthorized(ContactId[] found) {
		return found[0];
	}

	@Transactional
	@PostAuthorize("returnObject")
	public boolean changeThenAnswer(Runnable change, boolean answer) {
		change.run();
		return answer;
	}

	@PostFilter("hasPermission(filterObject, 'read')")
	public List<ContactId> list(List<ContactId> ids) {
		return ids;
	}

	@PostFilter("hasPermission(filterObject, 'read')")
	public ContactId[] array(ContactId... ids) {
		return ids;
	}

	@PostFilter("hasPermission(filterObject, 'read')")
	public Stream<ContactId> stream(List<ContactId> ids) {
		return ids.stream();
	}

	@PostFilter("hasPermission(filterObject.key, 'read') and filterObject.value > 0")
	public Map<ContactId, Integer> map(Map<ContactId, Integer> counts) {
		return counts;
	}

	@PostFilter("filterObject == authentication.name")
	public List<String> withoutAcls(List<String> names) {
		return names;
	}

	@PreFilter("hasPermission(filterObject, 'read')")
	public List<ContactId> preFiltered(Collection<ContactId> ids) {
		return List.copyOf(ids);
	}

	@PreFilter(filterTarget = "second", value = "hasPermission(filterObject, 'read')")
	public List<List<ContactId>> secondFiltered(List<ContactId> first, List<ContactId> second) {
		return List.of(first, second);
	}

	@PreFilter("hasPermission(filterObject, 'read')")
	public int preFilteredArray(ContactId[] ids) {
		return ids.length;
	}

	@PreFilter(filterTarget = "ids", value = "hasPermission(filterObject, 'read')")
	public long preFilteredStream(Stream<ContactId> ids) {
		return ids.count();
	}

	@PreAuthorize("#who == authentication.name")
	public boolean byP(@P("who") String other) {
		return true;
	}

	@PreAuthorize("#who == authentication.name")
	public boolean byParam(@Param("who") String other) {
		return true;
	}

	@PreAuthorize("#who == authentication.name")
	public boolean byCompiler(String who) {
		return true;
	}

	@Override
	public boolean byPOnInterface(String renamed) {
		return true;
	}

	@Override
	public boolean byParamOnInterface(String renamed) {
		return true;
	}

	@Override
	public boolean byCompilerOnInterface(String who) {
		return true;
	}

}
