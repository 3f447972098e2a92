<?xml version="1.0" encoding="UTF-8"?>
<!-- The controllers. They hold no access logic and no SQL; the services are in the root context. -->
<beans xmlns="http://www.springframework.org/schema/beans" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
	xmlns:context="http://www.springframework.org/schema/context"
	xmlns:mvc="http://www.springframework.org/schema/mvc"
	xsi:schemaLocation="http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd
		http://www.springframework.org/schema/context https://www.springframework.org/schema/context/spring-context.xsd
		http://www.springframework.org/schema/mvc https://www.springframework.org/schema/mvc/spring-mvc.xsd">

	<context:component-scan base-package="app.contacts" use-default-filters="false">
		<context:include-filter type="annotation" expression="org.springframework.stereotype.Controller"/>
	</context:component-scan>

	<mvc:annotation-driven>
		<mvc:message-converters register-defaults="false">
			<bean class="org.springframework.http.converter.ByteArrayHttpMessageConverter"/>
			<bean class="org.springframework.http.converter.ResourceHttpMessageConverter"/>
			<bean class="org.springframework.http.converter.json.JacksonJsonHttpMessageConverter">
				<constructor-arg>
					<bean class="app.contacts.api.Json" factory-method="mapper"/>
				</constructor-arg>
			</bean>
		</mvc:message-converters>
	</mvc:annotation-driven>

	<import resource="assets.xml"/>

	<mvc:interceptors>
		<bean class="app.contacts.shell.ShellInterceptor" autowire="constructor"/>
		<bean class="app.contacts.notice.NoticeInterceptor" autowire="constructor"/>
		<bean class="app.contacts.sharing.SharingInterceptor" autowire="constructor"/>
		<bean class="app.contacts.shell.TagsInterceptor" autowire="constructor"/>
		<bean class="app.contacts.session.SessionsInterceptor" autowire="constructor"/>
	</mvc:interceptors>

	<bean id="localeResolver" class="org.springframework.web.servlet.i18n.FixedLocaleResolver">
		<constructor-arg value="en"/>
	</bean>

</beans>
