<?xml version="1.0" encoding="UTF-8"?>
<!-- How people prove who they are, and how a browser stays signed in. -->
<beans:beans xmlns="http://www.springframework.org/schema/security" xmlns:beans="http://www.springframework.org/schema/beans"
	xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
	xsi:schemaLocation="http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd
		http://www.springframework.org/schema/security https://www.springframework.org/schema/security/spring-security.xsd">

	<authentication-manager id="formAuthentication">
		<authentication-provider ref="formSignIn"/>
	</authentication-manager>

	<authentication-manager id="basicAuthentication">
		<authentication-provider ref="basicSignIn"/>
	</authentication-manager>

	<beans:bean id="formSignIn" class="app.contacts.signin.FormSignIn" autowire="constructor"/>
	<beans:bean id="basicSignIn" class="app.contacts.signin.BasicSignIn" autowire="constructor"/>
	<beans:bean id="signOut" class="app.contacts.signin.SignOut"/>
	<beans:bean id="signInDetails" class="app.contacts.signin.SignInDetails$Source"/>
	<beans:bean id="actAsFilter" class="app.contacts.signin.ActAsFilter" autowire="constructor"/>
	<beans:bean id="passwordChangeFilter" class="app.contacts.signin.PasswordChangeFilter"/>
	<beans:bean id="uploadGuardFilter" class="app.contacts.signin.UploadGuardFilter"/>

	<beans:bean id="passwordEncoder" class="org.springframework.security.crypto.factory.PasswordEncoderFactories"
		factory-method="createDelegatingPasswordEncoder"/>

	<!-- The key is in the database, so cookies outlive a restart and hold on every node. -->
	<beans:bean id="rememberMe" class="app.contacts.session.ListedRememberMe" autowire="constructor">
		<beans:constructor-arg index="0" value="#{installation.key('remember-me-key')}"/>
	</beans:bean>

	<beans:bean id="securityContexts" class="app.contacts.session.ListedSecurityContexts" autowire="constructor"/>

	<!-- After signing in, one lands on the page one was going to, without "?continue". -->
	<beans:bean id="requestCache" class="org.springframework.security.web.savedrequest.HttpSessionRequestCache">
		<beans:property name="matchingRequestParameterName"><beans:null/></beans:property>
		<beans:property name="requestMatcher">
			<beans:bean class="org.springframework.security.web.util.matcher.RegexRequestMatcher">
				<beans:constructor-arg value="(?!/login|/logout|/people|/\.well-known|[^?]*\.(png|ico)).*"/>
				<beans:constructor-arg value="GET"/>
			</beans:bean>
		</beans:property>
	</beans:bean>

	<!-- Sessions are in the database too, so no node needs sticky sessions. -->
	<beans:bean id="storedSessions" class="org.springframework.session.jdbc.JdbcIndexedSessionRepository">
		<beans:constructor-arg ref="jdbcTemplate"/>
		<beans:constructor-arg ref="transactions"/>
		<beans:property name="defaultMaxInactiveInterval" value="#{T(java.time.Duration).ofHours(12)}"/>
		<beans:property name="cleanupCron" value="0 17 * * * *"/>
		<!-- Two tabs may add the same attribute at once. -->
		<beans:property name="createSessionAttributeQuery" value="
			INSERT INTO spring_session_attributes (session_primary_id, attribute_name, attribute_bytes)
			VALUES (?, ?, ?) ON CONFLICT DO NOTHING"/>
	</beans:bean>
	<beans:bean id="sessionFilter" class="org.springframework.session.web.http.SessionRepositoryFilter">
		<beans:constructor-arg>
			<beans:bean class="app.contacts.session.SeldomRenewedSessions">
				<beans:constructor-arg ref="storedSessions"/>
			</beans:bean>
		</beans:constructor-arg>
		<beans:property name="httpSessionIdResolver">
			<beans:bean class="org.springframework.session.web.http.CookieHttpSessionIdResolver">
				<beans:property name="cookieSerializer">
					<beans:bean class="app.contacts.signin.SessionCookies"/>
				</beans:property>
			</beans:bean>
		</beans:property>
	</beans:bean>

</beans:beans>
