<?xml version="1.0" encoding="UTF-8"?>
<!--
	Who may reach which URL. The first <http> that matches is used, and in it the first rule; each
	ends in denyAll. No rule names a method, because method="GET" would leave HEAD to the next one.
	Which contacts someone may see is not decided here, but on the services.
-->
<beans:beans xmlns="http://www.springframework.org/schema/security" xmlns:beans="http://www.springframework.org/schema/beans"
	xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
	xsi:schemaLocation="http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd
		http://www.springframework.org/schema/security https://www.springframework.org/schema/security/spring-security.xsd">

	<!-- Pages for everyone, which need no session. -->
	<http pattern="/{public:assets|health|favicon\.ico}/**" use-expressions="true"
		create-session="stateless" entry-point-ref="basicSignIn" authentication-manager-ref="basicAuthentication">
		<intercept-url pattern="/assets/**" access="permitAll"/>
		<intercept-url pattern="/favicon.ico" access="permitAll"/>
		<intercept-url pattern="/health" access="permitAll"/>
		<intercept-url pattern="/**" access="denyAll"/>
		<csrf disabled="true"/>
	</http>

	<!-- For Prometheus, which has a token and no account. -->
	<http pattern="/metrics" use-expressions="true" create-session="stateless"
		entry-point-ref="metricsToken" authentication-manager-ref="basicAuthentication">
		<intercept-url pattern="/metrics" access="@metricsToken.isIn(request)"/>
		<intercept-url pattern="/**" access="denyAll"/>
		<csrf disabled="true"/>
	</http>

	<!-- The JSON API. @webSecurity.check takes the place of a CSRF token. HTTP Basic has no second factor. -->
	<http pattern="/api/**" use-expressions="true" create-session="stateless"
		entry-point-ref="basicSignIn" authentication-manager-ref="basicAuthentication">
		<intercept-url pattern="/api/v1/openapi.json" access="permitAll"/>
		<intercept-url pattern="/api/v1/{accounts:users|groups}/**" access="hasRole('ADMIN')
			and (hasIpAddress(@settings.adminNetwork) or hasIpAddress(@settings.adminNetwork6))
			and !@settings.adminSecondFactor
			and !hasAnyAuthority('SCOPE_read', 'SCOPE_write') and @webSecurity.check(authentication, request)"/>
		<intercept-url pattern="/api/v1/audit" access="hasAnyRole('ADMIN', 'AUDITOR')
			and (hasIpAddress(@settings.adminNetwork) or hasIpAddress(@settings.adminNetwork6))
			and !(hasRole('ADMIN') and @settings.adminSecondFactor)
			and !hasAnyAuthority('SCOPE_read', 'SCOPE_write')"/>
		<intercept-url pattern="/api/v1/**" access="isAuthenticated() and @webSecurity.check(authentication, request)"/>
		<intercept-url pattern="/**" access="denyAll"/>
		<http-basic entry-point-ref="basicSignIn" authentication-details-source-ref="signInDetails"/>
		<access-denied-handler ref="refusals"/>
		<csrf disabled="true"/>
	</http>

	<beans:import resource="carddav.xml"/>
	<beans:import resource="oidc.xml"/>

	<!-- The birthday calendar. Calendar programs cannot sign in, so a secret in the path does. -->
	<http pattern="/calendars/**" use-expressions="true" create-session="stateless"
		entry-point-ref="calendarSignIn" authentication-manager-ref="basicAuthentication">
		<intercept-url pattern="/calendars/*/birthdays.ics" access="hasAuthority('SCOPE_read')"/>
		<intercept-url pattern="/**" access="denyAll"/>
		<csrf disabled="true"/>
		<custom-filter ref="calendarSignIn" position="PRE_AUTH_FILTER"/>
	</http>
	<beans:bean id="calendarSignIn" class="app.contacts.calendar.CalendarSignIn" autowire="constructor"/>

	<!-- The pages. -->
	<http use-expressions="true" authentication-manager-ref="formAuthentication" security-context-repository-ref="securityContexts">
		<intercept-url pattern="/login" access="permitAll"/>
		<intercept-url pattern="/login/code" access="permitAll"/>
		<intercept-url pattern="/invitation/**" access="permitAll"/>
		<intercept-url pattern="/admin/audit" access="hasAnyRole('ADMIN', 'AUDITOR') and isFullyAuthenticated()
			and (hasIpAddress(@settings.adminNetwork) or hasIpAddress(@settings.adminNetwork6))
			and (!(hasRole('ADMIN') and @settings.adminSecondFactor) or hasAnyAuthority('FACTOR_TOTP', 'FACTOR_AUTHORIZATION_CODE'))"/>
		<intercept-url pattern="/admin/**" access="hasRole('ROLE_ADMIN') and isFullyAuthenticated()
			and (hasIpAddress(@settings.adminNetwork) or hasIpAddress(@settings.adminNetwork6))
			and (!@settings.adminSecondFactor or hasAnyAuthority('FACTOR_TOTP', 'FACTOR_AUTHORIZATION_CODE'))"/>
		<intercept-url pattern="/stop-acting" access="hasAuthority('ROLE_PREVIOUS_ADMINISTRATOR')"/>
		<intercept-url pattern="/users/{userId:[1-9]\d{0,17}}/**"
			access="isFullyAuthenticated() and @webSecurity.checkUserId(authentication, #userId)"/>
		<intercept-url pattern="/" access="isAuthenticated()"/>
		<intercept-url pattern="/people" access="isAuthenticated()"/>
		<intercept-url pattern="/notices/dismiss" access="isAuthenticated()"/>
		<intercept-url pattern="/{area:contacts|books|imports|trash|duplicates|review}/**" access="isAuthenticated()"/>
		<intercept-url pattern="/**" access="denyAll"/>

		<form-login login-page="/login" authentication-details-source-ref="signInDetails"
			authentication-success-handler-ref="formSignIn" authentication-failure-handler-ref="codePrompt"/>
		<remember-me services-ref="rememberMe" key="#{installation.key('remember-me-key')}"/>
		<!-- Not changeSessionId: a request under way would save the session under its old id again. -->
		<session-management session-fixation-protection="migrateSession"/>
		<!-- signOut ends the session itself, once it has read from it. -->
		<logout success-handler-ref="signOut" invalidate-session="false"/>
		<request-cache ref="requestCache"/>
		<access-denied-handler ref="refusals"/>
		<headers>
			<content-security-policy policy-directives="default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'"/>
			<referrer-policy policy="same-origin"/>
		</headers>
		<custom-filter ref="sessionFilter" position="FIRST"/>
		<custom-filter ref="uploadGuardFilter" before="CSRF_FILTER"/>
		<custom-filter ref="codeSignIn" after="FORM_LOGIN_FILTER"/>
		<custom-filter ref="passwordChangeFilter" after="ANONYMOUS_FILTER"/>
		<custom-filter ref="actAsFilter" position="SWITCH_USER_FILTER"/>
	</http>

	<beans:bean id="webSecurity" class="app.contacts.signin.WebSecurity"/>
	<beans:bean id="refusals" class="app.contacts.signin.Refusals" autowire="constructor"/>

	<!-- The stock firewall knows no WebDAV method. -->
	<http-firewall ref="firewall"/>
	<beans:bean id="firewall" class="org.springframework.security.web.firewall.StrictHttpFirewall">
		<beans:property name="allowedHttpMethods"
			value="#{{'GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS', 'PROPFIND', 'PROPPATCH', 'REPORT', 'MKCOL', 'COPY', 'MOVE', 'ACL'}}"/>
	</beans:bean>

	<!-- sec:authorize in templates looks for a bean of this class. -->
	<beans:bean class="org.springframework.security.web.access.expression.DefaultWebSecurityExpressionHandler"/>

</beans:beans>
