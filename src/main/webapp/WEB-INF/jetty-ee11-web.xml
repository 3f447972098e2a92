<?xml version="1.0"?>
<!DOCTYPE Configure PUBLIC "-//Jetty//Configure//EN" "https://jetty.org/configure_10_0.dtd">
<!-- Tomcat's limits for a form. Jetty's own are too small for a contact with long notes. -->
<Configure class="org.eclipse.jetty.ee11.webapp.WebAppContext">
	<Set name="maxFormContentSize">2097152</Set>
	<Set name="maxFormKeys">10000</Set>
</Configure>
