package app.contacts.access;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

import org.aopalliance.intercept.MethodInterceptor;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.support.AopUtils;
import org.springframework.aop.support.StaticMethodMatcherPointcutAdvisor;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.context.annotation.Role;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.security.access.prepost.PreFilter;
import org.springframework.stereotype.Component;
import org.springframework.util.Assert;
import org.springframework.util.ClassUtils;

/**
 * Makes {@code @PreFilter} fail closed. Spring filters an argument in place; when that is
 * immutable or a stream, it filters a copy, drops the copy, and the method gets
 * everything. So collections are swapped for copies that can be filtered, and a stream is
 * refused.
 */
@Component
@Role(BeanDefinition.ROLE_INFRASTRUCTURE)
final class PreFilterAdvisor extends StaticMethodMatcherPointcutAdvisor {

	PreFilterAdvisor() {
		setOrder(250);
		setAdvice((MethodInterceptor) (invocation) -> {
			Class<?>[] types = invocation.getMethod().getParameterTypes();
			@Nullable Object[] arguments = invocation.getArguments();
			for (int i = 0; i < arguments.length; i++) {
				arguments[i] = filterable(arguments[i]);
				Assert.isTrue(ClassUtils.isAssignableValue(types[i], arguments[i]),
						"@PreFilter needs a Collection, List, Set or Map parameter");
			}
			return invocation.proceed();
		});
	}

	private static @Nullable Object filterable(@Nullable Object argument) {
		Assert.isTrue(!(argument instanceof Stream), "@PreFilter cannot filter a stream; take a List");
		if (argument instanceof Set<?> set) {
			return new LinkedHashSet<>(set);
		}
		if (argument instanceof Collection<?> collection) {
			return new ArrayList<>(collection);
		}
		return (argument instanceof Map<?, ?> map) ? new LinkedHashMap<>(map) : argument;
	}

	@Override
	public boolean matches(Method method, Class<?> targetClass) {
		Method specific = AopUtils.getMostSpecificMethod(method, targetClass);
		return AnnotatedElementUtils.hasAnnotation(specific, PreFilter.class)
				|| AnnotatedElementUtils.hasAnnotation(targetClass, PreFilter.class);
	}

}
