<?xml version="1.0" encoding="UTF-8"?>
<!-- For whoever runs the server: its version, scheduled back-ups and metrics. -->
<beans xmlns="http://www.springframework.org/schema/beans" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
	xmlns:task="http://www.springframework.org/schema/task"
	xsi:schemaLocation="http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd
		http://www.springframework.org/schema/task https://www.springframework.org/schema/task/spring-task.xsd">

	<bean id="build" class="app.contacts.maintenance.Build" factory-method="current"/>

	<bean id="backupSettings" class="app.contacts.settings.BackupSettings" factory-method="from">
		<constructor-arg ref="environment"/>
	</bean>

	<!-- A thread of its own, since a large back-up takes minutes. -->
	<task:scheduler id="backups"/>
	<task:scheduled-tasks scheduler="backups">
		<task:scheduled ref="backupSchedule" method="runIfDue" initial-delay="10000" fixed-delay="60000"/>
	</task:scheduled-tasks>

	<bean id="metricsSettings" class="app.contacts.settings.MetricsSettings" factory-method="from">
		<constructor-arg ref="environment"/>
	</bean>

	<bean id="metricsToken" class="app.contacts.monitoring.MetricsToken" autowire="constructor"/>

	<bean id="meters" class="app.contacts.monitoring.MetricsService" factory-method="registry" destroy-method="close">
		<constructor-arg ref="metricsSettings"/>
	</bean>

</beans>
