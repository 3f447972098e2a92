<?xml version="1.0" encoding="UTF-8"?>
<web-app xmlns="https://jakarta.ee/xml/ns/jakartaee" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
	xsi:schemaLocation="https://jakarta.ee/xml/ns/jakartaee https://jakarta.ee/xml/ns/jakartaee/web-app_6_1.xsd"
	version="6.1" metadata-complete="true">

	<display-name>Contacts</display-name>
	<absolute-ordering/>
	<request-character-encoding>UTF-8</request-character-encoding>

	<context-param>
		<param-name>contextConfigLocation</param-name>
		<param-value>classpath:spring/application.xml</param-value>
	</context-param>
	<listener>
		<listener-class>app.contacts.setup.StartupListener</listener-class>
	</listener>

	<filter>
		<filter-name>edgeFilters</filter-name>
		<filter-class>org.springframework.web.filter.DelegatingFilterProxy</filter-class>
	</filter>
	<filter-mapping>
		<filter-name>edgeFilters</filter-name>
		<url-pattern>/*</url-pattern>
	</filter-mapping>

	<filter>
		<filter-name>springSecurityFilterChain</filter-name>
		<filter-class>org.springframework.web.filter.DelegatingFilterProxy</filter-class>
	</filter>
	<filter-mapping>
		<filter-name>springSecurityFilterChain</filter-name>
		<url-pattern>/*</url-pattern>
	</filter-mapping>

	<servlet>
		<servlet-name>mvc</servlet-name>
		<servlet-class>org.springframework.web.servlet.DispatcherServlet</servlet-class>
		<init-param>
			<param-name>contextConfigLocation</param-name>
			<param-value>/WEB-INF/mvc.xml</param-value>
		</init-param>
		<load-on-startup>1</load-on-startup>
	</servlet>
	<servlet-mapping>
		<servlet-name>mvc</servlet-name>
		<url-pattern>/</url-pattern>
	</servlet-mapping>

	<!-- Served by the bean of this name. -->
	<servlet>
		<servlet-name>davHandler</servlet-name>
		<servlet-class>org.springframework.web.context.support.HttpRequestHandlerServlet</servlet-class>
	</servlet>
	<servlet-mapping>
		<servlet-name>davHandler</servlet-name>
		<url-pattern>/dav/*</url-pattern>
	</servlet-mapping>

	<!-- For what the container itself refuses, so that it never shows a page of its own. -->
	<error-page>
		<location>/error</location>
	</error-page>

</web-app>
