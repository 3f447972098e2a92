<?xml version="1.0" encoding="UTF-8"?>
<!-- What runs ahead of Spring Security, and the templates, which filters need for error pages. -->
<beans xmlns="http://www.springframework.org/schema/beans" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
	xsi:schemaLocation="http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd">

	<bean id="edgeFilters" class="org.springframework.web.filter.CompositeFilter">
		<property name="filters">
			<list>
				<bean class="app.contacts.monitoring.RequestMeter" autowire="constructor"/>
				<bean class="app.contacts.web.CompressionFilter"/>
				<bean class="app.contacts.web.FailureFilter" autowire="constructor"/>
				<bean class="app.contacts.web.ClientAddressFilter" autowire="constructor"/>
				<bean class="app.contacts.web.SizeLimitFilter"/>
				<bean class="app.contacts.web.FormFilter"/>
			</list>
		</property>
	</bean>

	<bean id="errorPages" class="app.contacts.web.ErrorPages" autowire="constructor"/>

	<bean id="assetLinks" class="app.contacts.web.AssetLinks">
		<constructor-arg value="/assets/**"/>
		<!-- These name the webjars' versions. -->
		<constructor-arg value="classpath*:META-INF/resources/webjars/*/*/package.json"/>
	</bean>

	<bean id="viewResolver" class="org.thymeleaf.spring6.view.ThymeleafViewResolver">
		<property name="characterEncoding" value="UTF-8"/>
		<!-- A template that fails halfway must end in an error page, not in half a page. -->
		<property name="producePartialOutputWhileProcessing" value="false"/>
		<property name="templateEngine">
			<bean class="org.thymeleaf.spring6.SpringTemplateEngine">
				<property name="templateResolver">
					<bean class="org.thymeleaf.spring6.templateresolver.SpringResourceTemplateResolver">
						<property name="prefix" value="/WEB-INF/templates/"/>
						<property name="suffix" value=".html"/>
						<property name="characterEncoding" value="UTF-8"/>
					</bean>
				</property>
				<property name="linkBuilder" ref="assetLinks"/>
				<property name="dialects">
					<set>
						<bean class="app.contacts.web.RecordPaths"/>
						<bean class="org.thymeleaf.extras.springsecurity6.dialect.SpringSecurityDialect"/>
					</set>
				</property>
			</bean>
		</property>
	</bean>

</beans>
