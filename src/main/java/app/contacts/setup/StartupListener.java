package app.contacts.setup;

import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletContextEvent;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.BeansException;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.web.context.ConfigurableWebApplicationContext;
import org.springframework.web.context.ContextLoaderListener;

import app.contacts.maintenance.Build;
import app.contacts.settings.LdapSettings;
import app.contacts.settings.OidcSettings;
import app.contacts.support.StartupFailure;

/**
 * Starts Spring. Extended because a mistake in a setting would drown in a stack trace.
 */
public final class StartupListener extends ContextLoaderListener {

	private static final Logger log = LoggerFactory.getLogger(StartupListener.class);

	/**
	 * The beans of {@code ldap.xml} and {@code oidc.xml} exist only with their settings.
	 */
	@Override
	protected void customizeContext(ServletContext servletContext, ConfigurableWebApplicationContext context) {
		super.customizeContext(servletContext, context);
		ConfigurableEnvironment environment = context.getEnvironment();
		if (LdapSettings.from(environment).isOn()) {
			environment.addActiveProfile("ldap");
		}
		if (OidcSettings.from(environment).isOn()) {
			environment.addActiveProfile("oidc");
		}
	}

	@Override
	public void contextInitialized(ServletContextEvent event) {
		log.info("Starting {}", Build.current());
		try {
			super.contextInitialized(event);
		}
		catch (BeansException | StartupFailure failure) {
			if (NestedExceptionUtils.getMostSpecificCause(failure) instanceof StartupFailure plain) {
				log.error(plain.getMessage());
				throw plain;
			}
			throw failure;
		}
	}

}
