package app.contacts.rules;

import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.annotation.AnnotationUtils;
import org.springframework.security.access.prepost.PostAuthorize;
import org.springframework.security.access.prepost.PostFilter;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.security.access.prepost.PreFilter;
import org.springframework.stereotype.Service;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/**
 * The security annotations that Spring finds for one method.
 *
 * @param expressions by annotation, in the order in which they run
 */
public record MethodRule(Class<?> type, Method method, Map<String, String> expressions, String filterTarget) {

	/** Every public method of a service, and the annotated methods of any other class. */
	static List<MethodRule> of(Class<?> type) {
		boolean service = AnnotatedElementUtils.hasAnnotation(type, Service.class);
		return Arrays.stream(ReflectionUtils.getUniqueDeclaredMethods(type, ReflectionUtils.USER_DECLARED_METHODS))
			.map((method) -> read(type, method))
			.filter((rule) -> !rule.expressions().isEmpty()
					|| (service && Modifier.isPublic(rule.method().getModifiers())))
			.sorted(Comparator.comparing(MethodRule::name))
			.toList();
	}

	public String name() {
		return this.type.getSimpleName() + "." + this.method.getName()
				+ Arrays.stream(this.method.getParameterTypes())
					.map(Class::getSimpleName)
					.collect(Collectors.joining(", ", "(", ")"));
	}

	private static MethodRule read(Class<?> type, Method method) {
		Map<String, String> expressions = new LinkedHashMap<>();
		Optional<PreFilter> preFilter = find(method, PreFilter.class);
		preFilter.ifPresent((found) -> expressions.put("@PreFilter", found.value()));
		find(method, PreAuthorize.class).ifPresent((found) -> expressions.put("@PreAuthorize", found.value()));
		find(method, PostFilter.class).ifPresent((found) -> expressions.put("@PostFilter", found.value()));
		find(method, PostAuthorize.class).ifPresent((found) -> expressions.put("@PostAuthorize", found.value()));
		return new MethodRule(type, method, expressions, preFilter.map(PreFilter::filterTarget).orElse(""));
	}

	/** Looks where PrePostAnnotationSecurityMetadataSource looks. */
	private static <A extends Annotation> Optional<A> find(Method method, Class<A> annotation) {
		return Optional.ofNullable(AnnotationUtils.findAnnotation(method, annotation))
			.or(() -> Optional.ofNullable(AnnotationUtils.findAnnotation(method.getDeclaringClass(), annotation)));
	}

	/** The rules of all beans, found without creating any. */
	static List<MethodRule> in(ListableBeanFactory beans) {
		return Arrays.stream(beans.getBeanDefinitionNames())
			.<Class<?>>flatMap((name) -> Stream.ofNullable(beans.getType(name, false)))
			.<Class<?>>map((type) -> ClassUtils.getUserClass(type))
			.filter((type) -> !type.getName().startsWith("org.springframework."))
			.distinct()
			.flatMap((type) -> of(type).stream())
			.sorted(Comparator.comparing(MethodRule::name))
			.toList();
	}

}
