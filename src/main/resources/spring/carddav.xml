<?xml version="1.0" encoding="UTF-8"?>
<!-- CardDAV's filter chain. web-security.xml imports it ahead of the pages, whose chain takes all the rest. -->
<beans:beans xmlns="http://www.springframework.org/schema/security" xmlns:beans="http://www.springframework.org/schema/beans"
	xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
	xsi:schemaLocation="http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd
		http://www.springframework.org/schema/security https://www.springframework.org/schema/security/spring-security.xsd">

	<http request-matcher-ref="davRequests" use-expressions="true" create-session="stateless"
		entry-point-ref="basicSignIn" authentication-manager-ref="basicAuthentication">
		<intercept-url pattern="/.well-known/carddav/**" access="permitAll"/>
		<intercept-url pattern="/" access="permitAll"/>
		<intercept-url pattern="/dav/**" access="isAuthenticated() and @webSecurity.check(authentication, request)"/>
		<intercept-url pattern="/**" access="denyAll"/>
		<http-basic entry-point-ref="basicSignIn" authentication-details-source-ref="signInDetails"/>
		<access-denied-handler ref="davRefusals"/>
		<csrf disabled="true"/>
		<custom-filter ref="davDiscovery" position="LAST"/>
	</http>

	<!-- /dav/**, /.well-known/carddav, and PROPFIND on the bare address. -->
	<beans:bean id="davRequests" class="app.contacts.carddav.Discovery" factory-method="requests"/>
	<beans:bean id="davDiscovery" class="app.contacts.carddav.Discovery"/>

</beans:beans>
