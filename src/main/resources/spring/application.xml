<?xml version="1.0" encoding="UTF-8"?>
<!-- The root context: settings, the services and repositories, and one file for each concern. -->
<beans xmlns="http://www.springframework.org/schema/beans" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
	xmlns:context="http://www.springframework.org/schema/context"
	xmlns:task="http://www.springframework.org/schema/task"
	xsi:schemaLocation="http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd
		http://www.springframework.org/schema/context https://www.springframework.org/schema/context/spring-context.xsd
		http://www.springframework.org/schema/task https://www.springframework.org/schema/task/spring-task.xsd">

	<import resource="data.xml"/>
	<import resource="operation.xml"/>
	<import resource="acl.xml"/>
	<import resource="method-security.xml"/>
	<import resource="sign-in.xml"/>
	<import resource="second-factor.xml"/>
	<import resource="ldap.xml"/>
	<import resource="web-security.xml"/>
	<import resource="requests.xml"/>

	<bean id="settings" class="app.contacts.settings.Settings" factory-method="from">
		<constructor-arg ref="environment"/>
	</bean>
	<bean id="ldapSettings" class="app.contacts.settings.LdapSettings" factory-method="from">
		<constructor-arg ref="environment"/>
	</bean>
	<bean id="oidcSettings" class="app.contacts.settings.OidcSettings" factory-method="from">
		<constructor-arg ref="environment"/>
	</bean>

	<context:component-scan base-package="app.contacts">
		<context:exclude-filter type="annotation" expression="org.springframework.stereotype.Controller"/>
	</context:component-scan>

	<task:scheduler id="background" pool-size="3"/>
	<task:scheduled-tasks scheduler="background">
		<task:scheduled ref="housekeeping" method="run" initial-delay="60000" fixed-delay="3600000"/>
		<task:scheduled ref="backupDesk" method="serve" fixed-delay="1000"/>
		<task:scheduled ref="compaction" method="runIfQuiet" fixed-delay="500"/>
	</task:scheduled-tasks>

</beans>
