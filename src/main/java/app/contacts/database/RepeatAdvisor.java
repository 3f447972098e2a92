package app.contacts.database;

import java.lang.reflect.Method;
import java.util.function.Supplier;

import org.aopalliance.intercept.MethodInterceptor;
import org.springframework.aop.ProxyMethodInvocation;
import org.springframework.aop.support.StaticMethodMatcherPointcutAdvisor;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.context.annotation.Role;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.util.function.SingletonSupplier;

/**
 * Runs each {@code @Transactional} call through {@link WaitingLines}, around its
 * transaction and its rules.
 */
@Component
@Role(BeanDefinition.ROLE_INFRASTRUCTURE)
final class RepeatAdvisor extends StaticMethodMatcherPointcutAdvisor {

	RepeatAdvisor(ObjectProvider<WaitingLines> provider) {
		Supplier<WaitingLines> lines = SingletonSupplier.of(provider::getObject);
		setOrder(50);
		setAdvice((MethodInterceptor) (invocation) -> lines.get()
			.run(() -> ((ProxyMethodInvocation) invocation).invocableClone().proceed()));
	}

	@Override
	public boolean matches(Method method, Class<?> targetClass) {
		return AnnotatedElementUtils.hasAnnotation(targetClass, Transactional.class)
				|| AnnotatedElementUtils.hasAnnotation(method, Transactional.class);
	}

}
