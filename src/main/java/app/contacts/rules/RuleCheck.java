package app.contacts.rules;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.config.ConstructorArgumentValues;
import org.springframework.core.ParameterNameDiscoverer;
import org.springframework.security.access.expression.SecurityExpressionRoot;
import org.springframework.security.access.expression.method.MethodSecurityExpressionOperations;
import org.springframework.security.core.parameters.DefaultSecurityParameterNameDiscoverer;
import org.springframework.security.web.access.expression.WebSecurityExpressionRoot;

import app.contacts.support.StartupFailure;

/**
 * Stops start-up when a rule is wrong or missing. It reads bean definitions, before
 * Spring builds anything and fails with a message that names neither method nor pattern.
 */
public final class RuleCheck implements BeanFactoryPostProcessor {

	private static final Pattern PATH_VARIABLE = Pattern.compile("\\{\\*?([A-Za-z_]\\w*)");

	private static final ParameterNameDiscoverer NAMES = new DefaultSecurityParameterNameDiscoverer();

	@Override
	public void postProcessBeanFactory(ConfigurableListableBeanFactory beans) {
		List<String> mistakes = new ArrayList<>();
		for (MethodRule rule : MethodRule.in(beans)) {
			mistakes(rule, beans).forEach((mistake) -> mistakes.add(rule.name() + ": " + mistake));
		}
		for (String name : beans.getBeanDefinitionNames()) {
			// Where <http> keeps its <intercept-url> elements.
			if (beans.getBeanDefinition(name).getPropertyValues().get("requestMatcherMap") instanceof Map<?, ?> rules) {
				rules.forEach((matcher, manager) -> mistakes
					.addAll(mistakes(firstArgument(matcher), firstArgument(manager), beans)));
			}
		}
		if (!mistakes.isEmpty()) {
			throw new StartupFailure("Mistakes in the access rules. " + String.join("; ", mistakes));
		}
	}

	private static List<String> mistakes(MethodRule rule, BeanFactory beans) {
		if (rule.expressions().isEmpty()) {
			return List.of("a public service method has no rule");
		}
		if ((rule.method().getModifiers() & (Modifier.FINAL | Modifier.STATIC | Modifier.PRIVATE)) != 0) {
			return List.of("a proxy cannot guard a final, static or private method");
		}
		Set<String> parameters = Stream.ofNullable(NAMES.getParameterNames(rule.method()))
			.flatMap(Arrays::stream)
			.filter(Objects::nonNull)
			.collect(Collectors.toSet());
		List<String> mistakes = new ArrayList<>();
		if (!rule.filterTarget().isEmpty() && !parameters.contains(rule.filterTarget())) {
			mistakes.add("unknown filterTarget " + rule.filterTarget());
		}
		rule.expressions().forEach((annotation, expression) -> {
			Set<String> unavailable = new HashSet<>(Set.of("filterObject", "returnObject"));
			unavailable.remove(annotation.endsWith("Filter") ? "filterObject" : "");
			unavailable.remove(annotation.equals("@PostAuthorize") ? "returnObject" : "");
			mistakes.addAll(
					new ExpressionCheck(List.of(SecurityExpressionRoot.class, MethodSecurityExpressionOperations.class),
							parameters, unavailable, beans)
						.mistakes(expression));
		});
		return mistakes;
	}

	private static List<String> mistakes(String pattern, String expression, BeanFactory beans) {
		Set<String> variables = PATH_VARIABLE.matcher(pattern)
			.results()
			.map((found) -> found.group(1))
			.collect(Collectors.toSet());
		return new ExpressionCheck(List.of(WebSecurityExpressionRoot.class), variables, Set.of(), beans)
			.mistakes(expression)
			.stream()
			.map((mistake) -> "intercept-url " + pattern + ": " + mistake)
			.toList();
	}

	private static String firstArgument(Object definition) {
		ConstructorArgumentValues.ValueHolder argument = (definition instanceof BeanDefinition bean)
				? bean.getConstructorArgumentValues().getArgumentValue(0, null, null, null) : null;
		return String.valueOf((argument != null) ? argument.getValue() : definition);
	}

}
