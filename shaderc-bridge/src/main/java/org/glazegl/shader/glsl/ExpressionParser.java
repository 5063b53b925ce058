package org.glazegl.shader.glsl;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.glazegl.shader.check.Compilation;
import org.glazegl.shader.check.Constructors;
import org.glazegl.shader.language.Feature;
import org.glazegl.shader.language.Position;
import org.glazegl.shader.preprocess.Token;
import org.glazegl.shader.tree.Constant;
import org.glazegl.shader.tree.Expression;
import org.glazegl.shader.tree.Operator;
import org.glazegl.shader.tree.Type;
import org.jspecify.annotations.Nullable;

/** Parses expressions by precedence climbing, and bounds the depth of the trees that they make. */
final class ExpressionParser {
  private static final Map<String, Operator> BINARY = binaryOperators();

  private final Parser parser;
  private final Tokens tokens;
  private final Compilation unit;

  /** The height of the tree that was returned last. */
  private int height;

  /** How many comma operators have been read; folding leaves no other trace of them. */
  int sequences;

  /** The type of a constructor that a statement has read to see whether it declares something. */
  private @Nullable Type pendingConstructor;

  ExpressionParser(Parser parser, Tokens tokens, Compilation unit) {
    this.parser = parser;
    this.tokens = tokens;
    this.unit = unit;
  }

  private static Map<String, Operator> binaryOperators() {
    Map<String, Operator> operators = new HashMap<>();
    for (Operator operator : Operator.values()) {
      if (operator.precedence() > Operator.COMMA.precedence()) {
        operators.put(operator.symbol(), operator);
      }
    }
    return operators;
  }

  Expression expression() {
    Expression left = assignment();
    while (tokens.at(",")) {
      sequences++;
      int leftHeight = height;
      Position at = tokens.next().position();
      left = above(leftHeight, unit.operations.binary(Operator.COMMA, left, assignment(), at));
    }
    return left;
  }

  /** An expression that starts with a constructor whose type has been read. */
  Expression expressionAfter(Type constructor) {
    pendingConstructor = constructor;
    return expression();
  }

  /** An expression without assignments and commas, as where a constant is needed. */
  Expression constant() {
    tokens.enter();
    Expression value = conditional();
    tokens.leave();
    return value;
  }

  /** An expression, or a list in braces for a variable of the given type. */
  Expression initializer(Type type) {
    if (!tokens.at("{")) {
      return assignment();
    }
    tokens.enter();
    Position at = tokens.next().position();
    unit.dialect.require(Feature.PACK_420, at, "an initialiser list");
    List<Expression> elements = new ArrayList<>();
    int tallest = 0;
    do {
      elements.add(initializer(Constructors.elementType(type, elements.size(), at)));
      tallest = Math.max(tallest, height);
    } while (tokens.accept(",") && !tokens.at("}"));
    tokens.expect("}");
    tokens.leave();
    return above(tallest, unit.constructors.fromElements(type, elements, at));
  }

  Expression assignment() {
    tokens.enter();
    Expression result = conditional();
    String symbol = tokens.peek().text();
    if (symbol.endsWith("=")) {
      int targetHeight = height;
      Position at = tokens.next().position();
      Operator operator = BINARY.get(symbol.substring(0, symbol.length() - 1));
      result = above(targetHeight, unit.operations.assign(operator, result, assignment(), at));
    }
    tokens.leave();
    return result;
  }

  private Expression conditional() {
    Expression condition = binary(Operator.OR.precedence());
    if (!tokens.at("?")) {
      return condition;
    }
    int tallest = height;
    Position at = tokens.next().position();
    Expression whenTrue = expression();
    tallest = Math.max(tallest, height);
    tokens.expect(":");
    return above(tallest, unit.operations.conditional(condition, whenTrue, assignment(), at));
  }

  private Expression binary(int lowest) {
    Expression left = unary();
    while (true) {
      Operator operator = BINARY.get(tokens.peek().text());
      if (operator == null || operator.precedence() < lowest) {
        return left;
      }
      int leftHeight = height;
      Position at = tokens.next().position();
      tokens.enter();
      Expression right = binary(operator.precedence() + 1);
      tokens.leave();
      left = above(leftHeight, unit.operations.binary(operator, left, right, at));
    }
  }

  private Expression unary() {
    Operator operator =
        switch (tokens.peek().text()) {
          case "-" -> Operator.NEGATE;
          case "+" -> Operator.ADD;
          case "!" -> Operator.NOT;
          case "~" -> Operator.COMPLEMENT;
          case "++" -> Operator.PRE_INCREMENT;
          case "--" -> Operator.PRE_DECREMENT;
          default -> null;
        };
    if (operator == null) {
      return postfix(primary());
    }
    Position at = tokens.next().position();
    tokens.enter();
    Expression operand = unary();
    tokens.leave();
    return above(
        0,
        operator == Operator.ADD
            ? unit.operations.plus(operand, at)
            : unit.operations.unary(operator, operand, at));
  }

  private Expression postfix(Expression primary) {
    Expression result = primary;
    while (true) {
      int baseHeight = height;
      Position at = tokens.position();
      if (tokens.accept("[")) {
        Expression index = expression();
        tokens.expect("]");
        result = unit.accesses.index(result, index, at);
      } else if (tokens.accept(".")) {
        result = selection(result, at);
      } else if (tokens.accept("++")) {
        result = unit.operations.unary(Operator.POST_INCREMENT, result, at);
      } else if (tokens.accept("--")) {
        result = unit.operations.unary(Operator.POST_DECREMENT, result, at);
      } else if (tokens.at("(")) {
        result = unit.calls.callSubroutine(result, arguments(), at);
      } else {
        return result;
      }
      result = above(baseHeight, result);
    }
  }

  private Expression selection(Expression base, Position at) {
    Token name = tokens.identifier();
    if (name.is("length") && tokens.accept("(")) {
      tokens.expect(")");
      return unit.accesses.length(base, at);
    }
    return unit.accesses.select(base, name.text(), at);
  }

  private Expression primary() {
    Token token = tokens.peek();
    Position at = token.position();
    Type constructor = pendingConstructor;
    pendingConstructor = null;
    if (constructor == null && !token.is("struct") && parser.types.atType()) {
      constructor = parser.types.type();
    }
    if (constructor != null) {
      return above(0, unit.constructors.construct(constructor, arguments(), at));
    }
    if (tokens.accept("(")) {
      Expression inner = expression();
      tokens.expect(")");
      return inner;
    }
    height = 0;
    if (token.kind() == Token.Kind.NUMBER) {
      return Literals.parse(tokens.next(), unit);
    }
    if (token.is("true") || token.is("false")) {
      return Constant.of(tokens.next().is("true"));
    }
    if (!token.isIdentifier()
        || (!parser.keywords.isUsersName(token.text()) && Keywords.isAlwaysKeyword(token.text()))) {
      throw tokens.expected("an expression");
    }
    tokens.next();
    return tokens.at("(")
        ? above(0, unit.calls.call(token.text(), arguments(), at))
        : unit.names.reference(token.text(), at);
  }

  /** A list in parentheses; {@link #height} is then that of its tallest argument. */
  private List<Expression> arguments() {
    tokens.expect("(");
    List<Expression> arguments = new ArrayList<>(4);
    int tallest = 0;
    if (!tokens.accept("void") && !tokens.at(")")) {
      do {
        arguments.add(assignment());
        tallest = Math.max(tallest, height);
      } while (tokens.accept(","));
    }
    tokens.expect(")");
    height = tallest;
    return arguments;
  }

  /** Accounts for a node over the last subtree and an earlier one of the given height. */
  private Expression above(int earlierHeight, Expression node) {
    height = node instanceof Constant ? 0 : Math.max(height, earlierHeight) + 1;
    parser.statements.checkDepth(height);
    return node;
  }
}
