<?xml version="1.0" encoding="UTF-8"?>
<configuration>
	<appender name="console" class="ch.qos.logback.core.ConsoleAppender">
		<encoder>
			<!-- One event, one line: a line break in a message cannot forge another. -->
			<pattern>%d{yyyy-MM-dd HH:mm:ss} %-5level %logger{0}: %replace(%msg){'[\r\n]+', ' '}%n%ex</pattern>
		</encoder>
	</appender>
	<logger name="app.contacts" level="INFO"/>
	<!-- StartupListener and the container report a failed start. -->
	<logger name="org.springframework.web.context.ContextLoader" level="OFF"/>
	<logger name="org.springframework.web.context.support.XmlWebApplicationContext" level="ERROR"/>
	<!-- Deprecation notices for the XML namespace, which this application uses on purpose. -->
	<logger name="org.springframework.security.config" level="ERROR"/>
	<logger name="org.springframework.web.servlet.config" level="ERROR"/>
	<logger name="org.springframework.web.servlet.PageNotFound" level="ERROR"/>
	<root level="WARN">
		<appender-ref ref="console"/>
	</root>
</configuration>
