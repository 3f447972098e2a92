package app.contacts.access;

import java.lang.reflect.Method;
import java.util.Arrays;

import org.aopalliance.intercept.MethodInterceptor;
import org.springframework.aop.support.StaticMethodMatcherPointcutAdvisor;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.context.annotation.Role;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Service;

/**
 * Turns a refusal into "not found" when the caller cannot read a book or contact that
 * they named. Spring has one exception for both cases, and a 403 would tell that the
 * thing exists. It runs inside the transaction and around the rules.
 */
@Component
@Role(BeanDefinition.ROLE_INFRASTRUCTURE)
final class HidingAdvisor extends StaticMethodMatcherPointcutAdvisor {

	HidingAdvisor(ObjectProvider<Permissions> permissions) {
		setOrder(200);
		setAdvice((MethodInterceptor) (invocation) -> {
			try {
				return invocation.proceed();
			}
			catch (AccessDeniedException refusal) {
				boolean hidden = Arrays.stream(invocation.getArguments())
					.anyMatch((argument) -> argument instanceof ObjectId id
							&& !permissions.getObject().allow(id, Right.READ));
				throw hidden ? new Hidden() : refusal;
			}
		});
	}

	@Override
	public boolean matches(Method method, Class<?> targetClass) {
		return AnnotatedElementUtils.hasAnnotation(targetClass, Service.class)
				&& Arrays.stream(method.getParameterTypes()).anyMatch(ObjectId.class::isAssignableFrom);
	}

}
