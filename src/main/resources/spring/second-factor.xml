<?xml version="1.0" encoding="UTF-8"?>
<!--
	The second step of signing in. For an account with a second factor, <form-login> fails even with the
	right password, and so grants nothing and sets no cookie. Only the code signs in.
-->
<beans xmlns="http://www.springframework.org/schema/beans" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
	xsi:schemaLocation="http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd">

	<bean id="codePrompt" class="app.contacts.factor.CodePrompt">
		<constructor-arg ref="formSignIn"/>
		<constructor-arg ref="sessionRenewal"/>
	</bean>

	<bean id="codeSignIn" class="app.contacts.factor.CodeSignIn" autowire="constructor">
		<property name="sessionAuthenticationStrategy" ref="sessionRenewal"/>
		<property name="securityContextRepository" ref="securityContexts"/>
		<property name="rememberMeServices" ref="rememberMe"/>
		<property name="authenticationSuccessHandler" ref="formSignIn"/>
	</bean>

	<!-- A new session and a new CSRF token, as the namespace gives to <form-login>. -->
	<bean id="sessionRenewal" class="org.springframework.security.web.authentication.session.CompositeSessionAuthenticationStrategy">
		<constructor-arg>
			<list>
				<bean class="org.springframework.security.web.authentication.session.SessionFixationProtectionStrategy"/>
				<bean class="org.springframework.security.web.csrf.CsrfAuthenticationStrategy">
					<constructor-arg>
						<bean class="org.springframework.security.web.csrf.HttpSessionCsrfTokenRepository"/>
					</constructor-arg>
				</bean>
			</list>
		</constructor-arg>
	</bean>

</beans>
