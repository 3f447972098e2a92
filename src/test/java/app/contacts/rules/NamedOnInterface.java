package app.contacts.rules;

import org.springframework.data.repository.query.Param;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.security.core.parameters.P;

/** Rules and parameter names that stand on an interface. */
public interface NamedOnInterface {

	@PreAuthorize("#who == authentication.name")
	boolean byPOnInterface(@P("who") String other);

	@PreAuthorize("#who == authentication.name")
	boolean byParamOnInterface(@Param("who") String other);

	@PreAuthorize("#who == authentication.name")
	boolean byCompilerOnInterface(String who);

}
