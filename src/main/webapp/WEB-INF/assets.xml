<?xml version="1.0" encoding="UTF-8"?>
<!-- Style sheets, scripts and icons. Pages link to them under a version, so browsers can keep them for good. -->
<beans xmlns="http://www.springframework.org/schema/beans" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
	xmlns:mvc="http://www.springframework.org/schema/mvc" xmlns:p="http://www.springframework.org/schema/p"
	xsi:schemaLocation="http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd
		http://www.springframework.org/schema/mvc https://www.springframework.org/schema/mvc/spring-mvc.xsd">

	<!-- Not <mvc:resources>, which cannot say "immutable". The webjars' versions are those of pom.xml. -->
	<bean class="org.springframework.web.servlet.handler.SimpleUrlHandlerMapping" p:order="1">
		<property name="urlMap">
			<map>
				<entry key="/assets/#{assetLinks.version()}/**">
					<bean parent="keptForGood" p:locationValues="/assets/"/>
				</entry>
				<entry key="/assets/#{assetLinks.version()}/htmx/*.js">
					<bean parent="keptForGood" p:locationValues="classpath:/META-INF/resources/webjars/htmx.org/2.0.10/dist/"/>
				</entry>
				<entry key="/assets/#{assetLinks.version()}/icons/*.svg">
					<bean parent="keptForGood" p:locationValues="classpath:/META-INF/resources/webjars/bootstrap-icons/1.13.1/icons/"/>
				</entry>
			</map>
		</property>
	</bean>

	<bean id="keptForGood" abstract="true" class="org.springframework.web.servlet.resource.ResourceHttpRequestHandler"
		p:cacheControl="#{T(org.springframework.http.CacheControl).maxAge(T(java.time.Duration).ofDays(365)).cachePublic().immutable()}"/>

	<!-- Without the version, as /favicon.ico asks for its icon. -->
	<mvc:resources mapping="/assets/**" location="/assets/" cache-period="600"/>

</beans>
