<?xml version="1.0" encoding="UTF-8"?>
<configuration>
	<appender name="console" class="ch.qos.logback.core.ConsoleAppender">
		<encoder>
			<pattern>%-5level %logger{0}: %msg%n%ex{12}</pattern>
		</encoder>
	</appender>
	<logger name="org.springframework.security.config" level="ERROR"/>
	<logger name="org.springframework.web.servlet" level="ERROR"/>
	<logger name="org.eclipse.jetty.xml" level="ERROR"/>
	<logger name="org.htmlunit" level="ERROR"/>
	<root level="WARN">
		<appender-ref ref="console"/>
	</root>
</configuration>
