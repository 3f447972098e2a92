<?xml version="1.0" encoding="UTF-8"?>
<!--
	An OpenID provider; on when contacts.oidc.issuer is set. This chain takes only the way there and the way
	back. providerSignIn then puts a local account into the session, and the pages' chain does the rest.
-->
<beans:beans profile="oidc" xmlns="http://www.springframework.org/schema/security" xmlns:beans="http://www.springframework.org/schema/beans"
	xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
	xsi:schemaLocation="http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd
		http://www.springframework.org/schema/security https://www.springframework.org/schema/security/spring-security.xsd">

	<http request-matcher-ref="providerRequests" use-expressions="true"
		authentication-manager-ref="formAuthentication" security-context-repository-ref="providerContexts">
		<intercept-url pattern="/**" access="denyAll"/>
		<oauth2-login login-page="/login" client-registration-repository-ref="provider"
			access-token-response-client-ref="providerTokens" jwt-decoder-factory-ref="providerClients"
			oidc-user-service-ref="providerUsers" authorized-client-repository-ref="providerAccessTokens"
			authentication-success-handler-ref="providerSignIn" authentication-failure-handler-ref="providerSignIn"/>
		<!-- Not changeSessionId, after which ending the session would leave the old id alive. -->
		<session-management session-fixation-protection="migrateSession"/>
		<request-cache ref="requestCache"/>
		<!-- The parameter "state" takes the place of a CSRF token. -->
		<csrf disabled="true"/>
		<custom-filter ref="sessionFilter" position="FIRST"/>
		<custom-filter ref="providerGuard" before="OAUTH2_AUTHORIZATION_REQUEST_FILTER"/>
	</http>

	<beans:bean id="providerRequests" class="app.contacts.oidc.ProviderGuard" factory-method="requests"/>
	<beans:bean id="providerGuard" class="app.contacts.oidc.ProviderGuard" autowire="constructor"/>
	<beans:bean id="provider" class="app.contacts.oidc.Provider" autowire="constructor"/>
	<beans:bean id="providerSignIn" class="app.contacts.oidc.ProviderSignIn" autowire="constructor"/>
	<beans:bean id="providerSource" class="app.contacts.oidc.ProviderSource" autowire="constructor"/>

	<beans:bean id="providerClients" class="app.contacts.oidc.ProviderClients"/>
	<beans:bean id="providerTokens" factory-bean="providerClients" factory-method="tokens"/>
	<beans:bean id="providerUsers" factory-bean="providerClients" factory-method="users"/>

	<!-- Neither the provider's principal nor its access token outlives the request. -->
	<beans:bean id="providerContexts" class="org.springframework.security.web.context.RequestAttributeSecurityContextRepository"/>
	<beans:bean id="providerAccessTokens" class="org.springframework.security.oauth2.client.web.HttpSessionOAuth2AuthorizedClientRepository"/>

</beans:beans>
