<?xml version="1.0" encoding="UTF-8"?>
<!--
	An LDAP directory; on when contacts.ldap.url is set. It needs no chain and no provider of its own:
	PasswordCheck asks it, so the form and HTTP Basic have the throttle and the second factor of local passwords.
-->
<beans profile="ldap" xmlns="http://www.springframework.org/schema/beans" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
	xmlns:task="http://www.springframework.org/schema/task"
	xsi:schemaLocation="http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd
		http://www.springframework.org/schema/task https://www.springframework.org/schema/task/spring-task.xsd">

	<bean id="directory" class="app.contacts.ldap.Directory" autowire="constructor"/>
	<bean id="directorySignIn" class="app.contacts.ldap.DirectorySignIn" autowire="constructor"/>
	<bean id="directorySource" class="app.contacts.ldap.DirectorySource" autowire="constructor"/>

	<!-- A thread of its own, so that a slow directory holds up nothing else. -->
	<task:scheduler id="directoryRefresh" pool-size="1"/>
	<task:scheduled-tasks scheduler="directoryRefresh">
		<task:scheduled ref="directorySource" method="refresh" fixed-delay="#{ldapSettings.refreshSeconds * 1000}"/>
	</task:scheduled-tasks>

</beans>
