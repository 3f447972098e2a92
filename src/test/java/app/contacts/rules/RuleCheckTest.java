package app.contacts.rules;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.beans.factory.xml.XmlBeanDefinitionReader;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.io.ClassPathResource;
import org.springframework.security.access.prepost.PostAuthorize;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.security.access.prepost.PreFilter;
import org.springframework.security.core.parameters.P;
import org.springframework.stereotype.Service;

import app.contacts.support.StartupFailure;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

/**
 * Deliberately wrong beans. They are inner classes so that the component scan passes them
 * by.
 */
class RuleCheckTest {

	@ParameterizedTest
	@CsvSource(delimiter = '|', textBlock = """
			unparsable()          | the expression does not parse
			unknownVariable(Long) | unknown variable #contact
			hiddenName(Long, Long)| unknown variable #second
			unknownBean()         | unknown bean @nobody
			unknownBeanMethod()   | the bean @webSecurity has no allowAll()
			unknownFunction()     | unknown function hasPrivilege('x')
			unknownPermission(Long)| unknown permission 'wirte'
			unknownType(Long)     | unknown type 'person'
			returnValue()         | unknown name returnValue
			tooEarly()            | unknown name returnObject
			unknownTarget(List)   | unknown filterTarget others
			unguardable()         | a proxy cannot guard a final
			noRule()              | a public service method has no rule
			""")
	void aWrongMethodRuleStopsStartUpAndNamesTheMethod(String method, String mistake) {
		assertThatThrownBy(() -> ProductionContext
			.start((context) -> context.registerBeanDefinition("wrong", new RootBeanDefinition(Wrong.class))))
			.isInstanceOf(StartupFailure.class)
			.hasMessageContaining("Wrong." + method + ": " + mistake);
	}

	@ParameterizedTest
	@CsvSource(delimiter = '|', textBlock = """
			hasRole('ADMIN' and                             | the expression does not parse
			@webSecurity.checkUserId(authentication, #user) | unknown variable #user
			@webSecurty.check(authentication, request)      | unknown bean @webSecurty
			isAdmin()                                       | unknown function isAdmin()
			permitall                                       | unknown name permitall
			hasPermission(#id, 'book', 'look')              | unknown permission 'look'
			""")
	void aWrongUrlRuleStopsStartUpAndNamesThePattern(String access, String mistake) throws IOException {
		String xml = new ClassPathResource("spring/web-security.xml").getContentAsString(StandardCharsets.UTF_8)
			.replaceFirst("(?s)(<beans:beans.*?>).*", "$1")
				+ "<http pattern='/wrong/**'><intercept-url pattern='/wrong/{id}' access=\"" + access
				+ "\"/><http-basic/></http></beans:beans>";
		assertThatThrownBy(() -> ProductionContext.start((context) -> {
			XmlBeanDefinitionReader reader = new XmlBeanDefinitionReader(context);
			reader.setValidationMode(XmlBeanDefinitionReader.VALIDATION_XSD);
			reader.loadBeanDefinitions(new ByteArrayResource(xml.getBytes(StandardCharsets.UTF_8)));
		})).isInstanceOf(StartupFailure.class).hasMessageContaining("intercept-url /wrong/{id}: " + mistake);
	}

	@Service
	class Wrong {

		@PreAuthorize("hasRole('USER'")
		public void unparsable() {
		}

		@PreAuthorize("hasPermission(#contact, 'read')")
		public void unknownVariable(Long id) {
		}

		@PreAuthorize("#first == #second")
		public void hiddenName(@P("first") Long first, Long second) {
		}

		@PreAuthorize("@nobody.check()")
		public void unknownBean() {
		}

		@PreAuthorize("@webSecurity.allowAll()")
		public void unknownBeanMethod() {
		}

		@PreAuthorize("isAuthenticated() and !hasPrivilege('x')")
		public void unknownFunction() {
		}

		@PreAuthorize("hasPermission(#id, 'contact', 'wirte')")
		public void unknownPermission(Long id) {
		}

		@PreAuthorize("hasPermission(#id, 'person', 'read')")
		public void unknownType(Long id) {
		}

		@PostAuthorize("returnValue.empty")
		public String returnValue() {
			return "";
		}

		@PreAuthorize("returnObject == null")
		public void tooEarly() {
		}

		@PreFilter(filterTarget = "others", value = "filterObject != null")
		public void unknownTarget(List<String> items) {
		}

		@PreAuthorize("denyAll")
		public final void unguardable() {
		}

		public void noRule() {
		}

	}

}
