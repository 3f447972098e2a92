<?xml version="1.0" encoding="UTF-8"?>
<!-- The database: a migrated connection pool, and transactions. -->
<beans xmlns="http://www.springframework.org/schema/beans" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
	xmlns:tx="http://www.springframework.org/schema/tx"
	xsi:schemaLocation="http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd
		http://www.springframework.org/schema/tx https://www.springframework.org/schema/tx/spring-tx.xsd">

	<bean id="dataSource" class="app.contacts.database.Databases" factory-method="open" destroy-method="close">
		<constructor-arg ref="settings"/>
	</bean>

	<bean id="jdbcTemplate" class="org.springframework.jdbc.core.JdbcTemplate">
		<constructor-arg ref="dataSource"/>
	</bean>

	<bean id="jdbcClient" class="org.springframework.jdbc.core.simple.JdbcClient" factory-method="create">
		<constructor-arg type="org.springframework.jdbc.core.JdbcOperations" ref="jdbcTemplate"/>
	</bean>

	<bean id="transactionManager" class="org.springframework.jdbc.support.JdbcTransactionManager">
		<constructor-arg ref="dataSource"/>
	</bean>

	<bean id="transactions" class="org.springframework.transaction.support.TransactionTemplate">
		<constructor-arg ref="transactionManager"/>
	</bean>

	<!-- Outside the rules (see method-security.xml), so that a refusal after the call rolls it back. -->
	<tx:annotation-driven order="100" proxy-target-class="true"/>

</beans>
