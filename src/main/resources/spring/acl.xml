<?xml version="1.0" encoding="UTF-8"?>
<!-- What answers hasPermission(...): AclPermissionEvaluator on the four ACL tables. -->
<beans xmlns="http://www.springframework.org/schema/beans" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
	xsi:schemaLocation="http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd">

	<bean id="permissionEvaluator" class="org.springframework.security.acls.AclPermissionEvaluator">
		<constructor-arg ref="aclService"/>
		<property name="permissionFactory" ref="permissionFactory"/>
		<property name="objectIdentityRetrievalStrategy" ref="guardedObjects"/>
	</bean>

	<!-- Read-only. AclWriter is the one class that changes the tables. -->
	<bean id="aclService" class="org.springframework.security.acls.jdbc.JdbcAclService">
		<constructor-arg index="0" ref="dataSource"/>
		<constructor-arg index="1" ref="aclLookup"/>
	</bean>

	<bean id="aclLookup" class="app.contacts.access.AclLookup" autowire="constructor"/>

	<bean id="aclCache" class="app.contacts.access.TransactionAclCache"/>

	<bean id="guardedObjects" class="app.contacts.access.GuardedObjects" autowire="constructor"/>

	<!-- The stock factory knows "ADMINISTRATION" but not "admin". -->
	<bean id="permissionFactory" class="org.springframework.security.acls.domain.DefaultPermissionFactory">
		<constructor-arg>
			<map value-type="app.contacts.access.Right">
				<entry key="read" value="READ"/>
				<entry key="write" value="WRITE"/>
				<entry key="create" value="CREATE"/>
				<entry key="delete" value="DELETE"/>
				<entry key="admin" value="ADMIN"/>
			</map>
		</constructor-arg>
	</bean>

</beans>
