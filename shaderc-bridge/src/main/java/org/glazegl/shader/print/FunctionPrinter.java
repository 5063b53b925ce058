package org.glazegl.shader.print;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.glazegl.shader.merge.StageCode;
import org.glazegl.shader.merge.Usage;
import org.glazegl.shader.tree.Constant;
import org.glazegl.shader.tree.Expression;
import org.glazegl.shader.tree.Function;
import org.glazegl.shader.tree.Qualifier;
import org.glazegl.shader.tree.Statement;
import org.glazegl.shader.tree.Storage;
import org.glazegl.shader.tree.Variable;
import org.glazegl.shader.tree.VoidType;
import org.jspecify.annotations.Nullable;

/**
 * Prints the user's functions. Every variable starts as zero, as programs expect of lenient
 * drivers.
 */
final class FunctionPrinter {
  private static final int MAX_INDENT = 20;

  private final ShaderText text;
  private final ExpressionPrinter expressions;
  private final boolean demotes;
  private final StringBuilder out = new StringBuilder();
  private int depth;

  FunctionPrinter(StageCode code, ShaderText text, ExpressionPrinter expressions) {
    this.text = text;
    this.expressions = expressions;
    demotes = code.usage().discards() && takesDerivatives(code.usage());
    if (demotes) {
      text.requireExtension("GL_EXT_demote_to_helper_invocation");
      text.declare("bool discarded = false");
    }
  }

  /** Derivatives stay defined after a discard only if the invocation goes on as a helper. */
  private static boolean takesDerivatives(Usage usage) {
    for (String name : usage.builtInCalls()) {
      if (name.startsWith("dFd")
          || name.startsWith("fwidth")
          || name.startsWith("texture")
          || name.startsWith("interpolateAt")) {
        return true;
      }
    }
    return false;
  }

  /** Removes and returns what has been printed. */
  String take() {
    String taken = out.toString();
    out.setLength(0);
    return taken;
  }

  String header(Function function) {
    List<String> parameters = new ArrayList<>();
    for (Variable parameter : function.parameters) {
      parameters.add(expressions.parameterType(parameter) + " " + text.names.of(parameter));
    }
    return text.type(function.returnType)
        + " "
        + expressions.nameOf(function)
        + "("
        + String.join(", ", parameters)
        + ")";
  }

  void function(Function function) {
    out.append(header(function)).append(" {\n");
    body(function);
    out.append("}\n");
  }

  void body(Function function) {
    depth = 1;
    for (Variable parameter : function.parameters) {
      if (parameter.storage == Storage.PARAMETER_OUT) {
        line().append(text.clear(text.names.of(parameter), parameter.type)).append('\n');
      }
    }
    List<Statement> statements = Objects.requireNonNull(function.body).statements();
    statements(statements);
    boolean endsInReturn =
        !statements.isEmpty() && statements.get(statements.size() - 1) instanceof Statement.Return;
    if (function.returnType != VoidType.VOID && !endsInReturn) {
      line().append("return ").append(text.zero(function.returnType)).append(";\n");
    }
  }

  private StringBuilder line() {
    return out.append("  ".repeat(Math.min(depth, MAX_INDENT)));
  }

  private void statements(List<Statement> statements) {
    for (Statement statement : statements) {
      line();
      statement(statement);
      out.append('\n');
    }
  }

  private void statement(Statement node) {
    if (node instanceof Statement.Evaluate evaluate) {
      expressions.printFull(evaluate.expression(), out);
      out.append(';');
    } else if (node instanceof Statement.Declare declare) {
      declaration(declare);
    } else if (node instanceof Statement.If selection) {
      parenthesized("if", selection.condition());
      block(selection.then(), false);
      Statement otherwise = selection.otherwise();
      if (otherwise instanceof Statement.If) {
        out.append(" else ");
        statement(otherwise);
      } else if (otherwise != null) {
        out.append(" else ");
        block(otherwise, false);
      }
    } else if (node instanceof Statement.Compound) {
      block(node, false);
    } else {
      controlFlow(node);
    }
  }

  private void controlFlow(Statement node) {
    if (node instanceof Statement.Loop loop) {
      out.append("for (; ");
      optional(loop.condition());
      out.append("; ");
      optional(loop.step());
      out.append(") ");
      block(loop.body(), !isCounted(loop));
    } else if (node instanceof Statement.DoWhile loop) {
      out.append("do ");
      block(loop.body(), true);
      parenthesized(" while", loop.condition());
      out.append(';');
    } else if (node instanceof Statement.Switch selection) {
      parenthesized("switch", selection.selector());
      block(new Statement.Compound(selection.body()), false);
    } else if (node instanceof Statement.Case label) {
      out.append(label.value() == null ? "default:" : "case " + text.literal(label.value()) + ":");
    } else if (node instanceof Statement.Return jump) {
      out.append(jump.value() == null ? "return" : "return ");
      optional(jump.value());
      out.append(';');
    } else if (node == Statement.Jump.DISCARD) {
      out.append(demotes ? "demote; discarded = true;" : "discard;");
    } else {
      out.append(node == Statement.Jump.BREAK ? "break;" : "continue;");
    }
  }

  private static boolean isCounted(Statement.Loop loop) {
    Expression step = loop.step();
    return loop.condition() != null
        && (step instanceof Expression.Unary
            || (step instanceof Expression.Assign assign && assign.value() instanceof Constant));
  }

  private void declaration(Statement.Declare declare) {
    Variable variable = declare.variable();
    Expression initializer =
        variable.constantValue != null ? variable.constantValue : declare.initializer();
    out.append(
        variable.constantValue != null
            ? "const "
            : variable.has(Qualifier.PRECISE) ? "precise " : "");
    String name = text.names.of(variable);
    out.append(text.type(variable.type)).append(' ').append(name);
    out.append(
        initializer == null
            ? "; " + text.clear(name, variable.type)
            : " = " + expressions.print(initializer) + ";");
  }

  /** With {@code leaveIfDiscarded}, the body of a loop that may count on a discard to end it. */
  private void block(Statement node, boolean leaveIfDiscarded) {
    out.append("{\n");
    depth++;
    if (leaveIfDiscarded && demotes) {
      line().append("if (discarded) break;\n");
    }
    statements(node instanceof Statement.Compound compound ? compound.statements() : List.of(node));
    depth--;
    line().append('}');
  }

  private void parenthesized(String keyword, Expression expression) {
    expressions.printFull(expression, out.append(keyword).append(" ("));
    out.append(") ");
  }

  private void optional(@Nullable Expression expression) {
    if (expression != null) {
      expressions.printFull(expression, out);
    }
  }
}
