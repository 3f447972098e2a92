<?xml version="1.0" encoding="UTF-8"?>
<!--
	The rules on service methods: the one boundary for pages, the API and CardDAV.
	From the outside in: RepeatAdvisor (50), transaction (100), HidingAdvisor (200), PreFilterAdvisor (250), rules (300).
-->
<beans:beans xmlns="http://www.springframework.org/schema/security" xmlns:beans="http://www.springframework.org/schema/beans"
	xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
	xsi:schemaLocation="http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd
		http://www.springframework.org/schema/security https://www.springframework.org/schema/security/spring-security.xsd">

	<global-method-security pre-post-annotations="enabled" proxy-target-class="true" order="300"
		authentication-manager-ref="formAuthentication">
		<expression-handler ref="expressionHandler"/>
	</global-method-security>

	<beans:bean id="expressionHandler"
		class="org.springframework.security.access.expression.method.DefaultMethodSecurityExpressionHandler">
		<beans:property name="permissionEvaluator" ref="permissionEvaluator"/>
		<beans:property name="permissionCacheOptimizer" ref="guardedObjects"/>
	</beans:bean>

	<!-- A wrong or missing rule, here or in web-security.xml, stops start-up. -->
	<beans:bean class="app.contacts.rules.RuleCheck"/>

</beans:beans>
