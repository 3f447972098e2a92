package app.contacts.testing;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** A test class that runs once on H2 and once on PostgreSQL. */
@ParameterizedClass(name = "{0}")
@EnumSource(Database.class)
public abstract class OnBothDatabases {

	@Parameter
	protected Database database;

	protected TestApp app;

	@BeforeEach
	protected final void findApplication() {
		this.app = TestApp.shared(this.database);
	}

}
