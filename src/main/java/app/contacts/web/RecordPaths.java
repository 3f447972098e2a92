package app.contacts.web;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;
import org.thymeleaf.context.IExpressionContext;
import org.thymeleaf.spring6.dialect.SpringStandardDialect;
import org.thymeleaf.standard.expression.IStandardVariableExpression;
import org.thymeleaf.standard.expression.IStandardVariableExpressionEvaluator;
import org.thymeleaf.standard.expression.StandardExpressionExecutionContext;

/**
 * Thymeleaf's dialect, with a short cut for expressions such as {@code row.id.value} that
 * only read our own records. The stock one looks up and vets each accessor again at every
 * use, which was a third of the time to render a list. All else goes to SpEL.
 */
final class RecordPaths extends SpringStandardDialect implements IStandardVariableExpressionEvaluator {

	/** Not the names that SpEL or Thymeleaf give a meaning of their own. */
	private static final Pattern PATH = Pattern
		.compile("(?!(param|session|application|execInfo|true|false|null)\\b)[a-z]\\w*(\\.[a-z]\\w*)*");

	private final Map<String, List<String>> paths = new ConcurrentHashMap<>();

	private final Map<Class<?>, Map<String, Method>> accessors = new ConcurrentHashMap<>();

	@Override
	public IStandardVariableExpressionEvaluator getVariableExpressionEvaluator() {
		return this;
	}

	@Override
	public @Nullable Object evaluate(IExpressionContext context, IStandardVariableExpression expression,
			StandardExpressionExecutionContext how) {
		List<String> path = this.paths.computeIfAbsent(expression.getExpression(),
				(text) -> PATH.matcher(text).matches() ? List.of(text.split("\\.", -1)) : List.of());
		if (path.isEmpty() || expression.getUseSelectionAsRoot() || how.getPerformTypeConversion()) {
			return super.getVariableExpressionEvaluator().evaluate(context, expression, how);
		}
		Object value = context.getVariable(path.get(0));
		for (String name : path.subList(1, path.size())) {
			Method accessor = (value != null)
					? this.accessors.computeIfAbsent(value.getClass(), RecordPaths::accessorsOf).get(name) : null;
			if (accessor == null) {
				return super.getVariableExpressionEvaluator().evaluate(context, expression, how);
			}
			value = ReflectionUtils.invokeMethod(accessor, value);
		}
		return value;
	}

	private static Map<String, Method> accessorsOf(Class<?> type) {
		if (!type.isRecord() || !Modifier.isPublic(type.getModifiers())
				|| !type.getName().startsWith("app.contacts.")) {
			return Map.of();
		}
		return Arrays.stream(type.getMethods())
			.filter((method) -> method.getParameterCount() == 0 && method.getDeclaringClass() != Object.class
					&& !Modifier.isStatic(method.getModifiers()))
			.collect(Collectors.toMap(Method::getName, Function.identity(), (one, bridge) -> one));
	}

}
