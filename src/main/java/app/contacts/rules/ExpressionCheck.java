package app.contacts.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

import org.springframework.beans.factory.BeanFactory;
import org.springframework.expression.ExpressionException;
import org.springframework.expression.spel.SpelNode;
import org.springframework.expression.spel.ast.BeanReference;
import org.springframework.expression.spel.ast.CompoundExpression;
import org.springframework.expression.spel.ast.FunctionReference;
import org.springframework.expression.spel.ast.MethodReference;
import org.springframework.expression.spel.ast.Projection;
import org.springframework.expression.spel.ast.PropertyOrFieldReference;
import org.springframework.expression.spel.ast.Selection;
import org.springframework.expression.spel.ast.StringLiteral;
import org.springframework.expression.spel.ast.VariableReference;
import org.springframework.expression.spel.standard.SpelExpressionParser;
import org.springframework.util.StringUtils;

import app.contacts.access.BookId;
import app.contacts.access.ContactId;
import app.contacts.access.Right;

/**
 * Finds the names in one expression that mean nothing. Spring notices them only when the
 * rule runs, and an unknown {@code #variable} not even then: it is null.
 *
 * @param roots the types that give the expression its functions and properties
 * @param unavailable root properties that have no value in this kind of rule
 */
record ExpressionCheck(List<Class<?>> roots, Set<String> variables, Set<String> unavailable, BeanFactory beans) {

	private static final SpelExpressionParser PARSER = new SpelExpressionParser();

	List<String> mistakes(String expression) {
		List<String> mistakes = new ArrayList<>();
		try {
			visit(PARSER.parseRaw(expression).getAST(), true, mistakes);
		}
		catch (ExpressionException | IllegalArgumentException malformed) {
			mistakes.add("the expression does not parse (" + malformed.getMessage() + ")");
		}
		return mistakes;
	}

	/** In {@code a.b(c)}, a and c are looked up on the root, and b is not. */
	private void visit(SpelNode node, boolean onRoot, List<String> mistakes) {
		mistake(node, onRoot).ifPresent(mistakes::add);
		boolean perElement = node instanceof Selection || node instanceof Projection;
		for (int i = 0; i < node.getChildCount(); i++) {
			SpelNode child = node.getChild(i);
			if (node instanceof CompoundExpression && i > 0) {
				beanMember(node.getChild(i - 1), child).ifPresent(mistakes::add);
				visitMember(child, onRoot, mistakes);
			}
			else {
				visit(child, onRoot && !perElement, mistakes);
			}
		}
	}

	private void visitMember(SpelNode member, boolean onRoot, List<String> mistakes) {
		for (int i = 0; i < member.getChildCount(); i++) {
			visit(member.getChild(i), onRoot && member instanceof MethodReference, mistakes);
		}
	}

	private Optional<String> mistake(SpelNode node, boolean onRoot) {
		String text = node.toStringAST();
		if (node instanceof VariableReference) {
			return unless(this.variables.contains(text.substring(1)) || text.equals("#this") || text.equals("#root"),
					"unknown variable " + text + " (known: " + new TreeSet<>(this.variables) + ")");
		}
		if (node instanceof BeanReference bean) {
			return unless(this.beans.containsBean(bean.getName()), "unknown bean " + text);
		}
		if (node instanceof FunctionReference) {
			return Optional.of("unknown function " + text);
		}
		if (onRoot && node instanceof MethodReference call) {
			return unless(this.roots.stream().anyMatch((root) -> has(root, call)), "unknown function " + text)
				.or(() -> permission(call));
		}
		if (onRoot && node instanceof PropertyOrFieldReference) {
			return unless(!this.unavailable.contains(text) && this.roots.stream().anyMatch((root) -> has(root, node)),
					"unknown name " + text);
		}
		return Optional.empty();
	}

	private Optional<String> beanMember(SpelNode owner, SpelNode member) {
		if (!(owner instanceof BeanReference bean) || !this.beans.containsBean(bean.getName())) {
			return Optional.empty();
		}
		Class<?> type = this.beans.getType(bean.getName(), false);
		return unless(type == null || has(type, member),
				"the bean " + owner.toStringAST() + " has no " + member.toStringAST());
	}

	private static Optional<String> permission(MethodReference call) {
		if (!call.getName().equals("hasPermission")) {
			return Optional.empty();
		}
		Optional<String> type = (call.getChildCount() == 3)
				? literal(call.getChild(1), "type", List.of(BookId.TYPE, ContactId.TYPE)) : Optional.empty();
		return type.or(() -> literal(call.getChild(call.getChildCount() - 1), "permission",
				Arrays.stream(Right.values()).map(Right::key).toList()));
	}

	private static Optional<String> literal(SpelNode node, String what, List<String> known) {
		return unless(
				!(node instanceof StringLiteral literal)
						|| known.contains(String.valueOf(literal.getLiteralValue().getValue())),
				"unknown " + what + " " + node.toStringAST() + " (known: " + known + ")");
	}

	private static boolean has(Class<?> type, SpelNode member) {
		if (member instanceof MethodReference call) {
			return Arrays.stream(type.getMethods())
				.anyMatch((method) -> method.getName().equals(call.getName())
						&& (method.isVarArgs() || method.getParameterCount() == call.getChildCount()));
		}
		String name = member.toStringAST();
		List<String> getters = List.of(name, "get" + StringUtils.capitalize(name), "is" + StringUtils.capitalize(name));
		return Arrays.stream(type.getFields()).anyMatch((field) -> field.getName().equals(name))
				|| Arrays.stream(type.getMethods())
					.anyMatch((method) -> method.getParameterCount() == 0 && getters.contains(method.getName()));
	}

	private static Optional<String> unless(boolean fine, String mistake) {
		return fine ? Optional.empty() : Optional.of(mistake);
	}

}
