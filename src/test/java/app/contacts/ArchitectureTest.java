package app.contacts;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.properties.CanBeAnnotated;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import org.junit.jupiter.api.Test;
import org.springframework.context.annotation.Configuration;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Controller;
import org.springframework.stereotype.Repository;

import app.contacts.access.AclLookup;

class ArchitectureTest {

	private static final JavaClasses PRODUCT = new ClassFileImporter()
		.withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
		.importPackages("app.contacts");

	@Test
	void packagesHaveNoCycles() {
		SlicesRuleDefinition.slices().matching("app.contacts.(*)..").should().beFreeOfCycles().check(PRODUCT);
		SlicesRuleDefinition.slices().matching("app.contacts.carddav.(*)..").should().beFreeOfCycles().check(PRODUCT);
	}

	@Test
	void controllersDoNotReachPastTheServices() {
		ArchRuleDefinition.noClasses()
			.that()
			.areMetaAnnotatedWith(Controller.class)
			.should()
			.dependOnClassesThat(CanBeAnnotated.Predicates.annotatedWith(Repository.class)
				.<JavaClass>forSubtype()
				.or(CanBeAnnotated.Predicates.annotatedWith(Component.class)
					.<JavaClass>forSubtype()
					.and(JavaClass.Predicates.resideInAPackage("app.contacts..")))
				.or(JavaClass.Predicates.equivalentTo(AclLookup.class))
				.or(JavaClass.Predicates.resideInAnyPackage("java.sql..", "javax.sql..", "org.springframework.jdbc..",
						"org.springframework.transaction..", "org.springframework.security.acls..")))
			.check(PRODUCT);
	}

	@Test
	void onlyTheWriterAndItsLockTouchTheAclRows() {
		ArchRuleDefinition.classes()
			.that()
			.haveSimpleName("AclRows")
			.should()
			.onlyBeAccessed()
			.byClassesThat()
			.haveNameMatching(".*\\.(AclRows|AclWriter|BookLock)")
			.check(PRODUCT);
	}

	@Test
	void theWiringIsXml() {
		ArchRuleDefinition.noClasses().should().beMetaAnnotatedWith(Configuration.class).check(PRODUCT);
	}

}
