package app.contacts.rules;

import java.util.function.Consumer;

import org.springframework.beans.factory.xml.XmlBeanDefinitionReader;
import org.springframework.core.io.FileSystemResourceLoader;
import org.springframework.mock.web.MockServletContext;
import org.springframework.web.context.support.GenericWebApplicationContext;

import app.contacts.testing.Database;

/** The production XML with some beans added or replaced, for rules that no page needs. */
final class ProductionContext {

	private ProductionContext() {
	}

	static GenericWebApplicationContext start(Consumer<GenericWebApplicationContext> changes) {
		GenericWebApplicationContext context = new GenericWebApplicationContext(
				new MockServletContext("src/main/webapp", new FileSystemResourceLoader()));
		Database.H2.create().forEach(context.getServletContext()::setInitParameter);
		context.getServletContext().setInitParameter("contacts.demo", "true");
		new XmlBeanDefinitionReader(context).loadBeanDefinitions("classpath:spring/application.xml");
		changes.accept(context);
		context.refresh();
		return context;
	}

}
