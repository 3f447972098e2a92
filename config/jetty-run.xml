<?xml version="1.0"?>
<!DOCTYPE Configure PUBLIC "-//Jetty//Configure//EN" "https://jetty.org/configure_10_0.dtd">
<!-- For "mvn jetty:run". The plugin would start its JSP engine, which nothing here uses and which warns of missing schemas. -->
<Configure class="org.eclipse.jetty.ee11.webapp.WebAppContext">
	<Call name="setAttribute">
		<Arg>org.eclipse.jetty.containerInitializerExclusionPattern</Arg>
		<Arg>.*</Arg>
	</Call>
</Configure>
